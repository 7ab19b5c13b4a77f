package dev.voxelyard.scripting.generation;

import dev.voxelyard.content.pack.PackException;
import dev.voxelyard.engine.block.BlockTable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * All that a generator's files declare, in one world's block numbers. It is immutable.
 *
 * @param heightInputs the biome parameters, from 0, whose maps the script's heightmap gets
 * @param wideReach how many columns away a wide placement still has an effect
 * @param structures in the order of their file
 */
record Blueprint(
        int seaLevel,
        int parameterCount,
        Sampling biomeSampling,
        Sampling heightSampling,
        List<Integer> heightInputs,
        int wideReach,
        Map<String, Structure> structures,
        List<Biome> biomes) {

    /** The layers that a generator fills, from y = 0. */
    static final int HEIGHT = 256;

    private static final int MAX_PARAMETERS = 4;
    private static final int MAX_BIOMES = 256;
    private static final int MAX_STRUCTURES = 1024;
    private static final int MAX_WIDE_RADIUS = 16;

    /** VoxelCore prepares this many columns beyond the declared radius, and packs' caves count on them. */
    private static final int WIDE_MARGIN = 4;

    /** How densely a script samples a column, and how the cells between are found. */
    record Sampling(int step, Raster.Interpolation interpolation) {
        /** The samples along a column's side, the first of the next column among them. */
        int count() {
            return 16 / step + 1;
        }

        int origin(int column) {
            return Math.floorDiv(column * 16, step);
        }

        /** One value for each of a column's cells. */
        Raster spread(Raster samples) {
            return samples.resized(16 + step, 16 + step, interpolation).cropped(0, 0, 16, 16);
        }
    }

    /**
     * Reads a generator.
     *
     * @throws PackException with the file and the cause
     */
    static Blueprint read(GeneratorFiles files, BlockTable blocks) {
        TomlTable settings = files.settings();
        int parameterCount = settings.whole("biome-parameters", 0, MAX_PARAMETERS, 0);
        Map<String, Structure> structures = structures(files, blocks);
        return new Blueprint(
                settings.whole("sea-level", 0, Short.MAX_VALUE, 0),
                parameterCount,
                sampling(settings, "biome-bpd", "biomes-interpolation"),
                sampling(settings, "heights-bpd", "heights-interpolation"),
                heightInputs(settings, parameterCount),
                settings.whole("wide-structs-chunks-radius", 0, MAX_WIDE_RADIUS, 3) + WIDE_MARGIN,
                structures,
                biomes(files.merged("biomes.toml"), parameterCount, structures, blocks));
    }

    /** One layer of a block at y = 0. */
    static Blueprint floor(int block) {
        Sampling sampling = new Sampling(16, Raster.Interpolation.NEAREST);
        Biome biome = new Biome(
                List.of(), List.of(new Biome.Layer(block, Biome.FILL, true)), List.of(), Choice.none(), Choice.none());
        return new Blueprint(0, 0, sampling, sampling, List.of(), 0, Map.of(), List.of(biome));
    }

    long heapBytes() {
        return structures.values().stream()
                .mapToLong(structure ->
                        4L * Integer.BYTES * structure.turns().get(0).cellCount())
                .sum();
    }

    private static Sampling sampling(TomlTable settings, String step, String interpolation) {
        String kind = settings.has(interpolation) ? settings.text(interpolation) : "linear";
        return new Sampling(
                settings.whole(step, 1, 16, 4), Raster.Interpolation.named(kind).orElse(Raster.Interpolation.LINEAR));
    }

    private static List<Integer> heightInputs(TomlTable settings, int parameterCount) {
        List<Integer> inputs = new ArrayList<>();
        for (Object input : settings.list("heightmap-inputs")) {
            if (!(input instanceof Long number) || number < 1 || number > parameterCount) {
                throw settings.error("heightmap-inputs", "must list biome parameters, from 1 to " + parameterCount);
            }
            inputs.add(number.intValue() - 1);
        }
        return List.copyOf(inputs);
    }

    private static Map<String, Structure> structures(GeneratorFiles files, BlockTable blocks) {
        TomlTable listed = files.merged("structures.toml");
        Map<String, Structure> structures = new LinkedHashMap<>();
        long cells = 0;
        for (String name : listed.keys()) {
            Fragment fragment = files.fragment(listed, name, blocks);
            cells += fragment.cellCount();
            if (cells > Fragment.MAX_CELLS || structures.size() == MAX_STRUCTURES) {
                throw listed.error(
                        name,
                        "is past the limit of " + MAX_STRUCTURES + " structures with " + Fragment.MAX_CELLS
                                + " cells in all");
            }
            structures.put(
                    name, Structure.of(fragment, listed.table(name).whole("lowering", -HEIGHT, HEIGHT, 0), blocks));
        }
        return Collections.unmodifiableMap(structures);
    }

    private static List<Biome> biomes(
            TomlTable listed, int parameterCount, Map<String, Structure> structures, BlockTable blocks) {
        if (listed.keys().isEmpty() || listed.keys().size() > MAX_BIOMES) {
            throw new PackException(
                    listed.place(), "The generator needs 1 to " + MAX_BIOMES + " biomes in its biomes.toml");
        }
        return listed.keys().stream()
                .map(name -> Biome.read(listed.table(name), parameterCount, structures, blocks))
                .toList();
    }
}
