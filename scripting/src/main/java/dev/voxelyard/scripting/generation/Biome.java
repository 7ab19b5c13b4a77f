package dev.voxelyard.scripting.generation;

import dev.voxelyard.engine.block.BlockTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** What the ground, the sea and what stands on them are made of in one kind of land. Blocks are a world's numbers. */
record Biome(
        List<Parameter> parameters,
        List<Layer> ground,
        List<Layer> sea,
        Choice<Integer> plants,
        Choice<Structure> structures) {
    /** The height of the one layer that takes what the others leave. */
    static final int FILL = -1;

    private static final int MAX_LISTED = 256;

    /** The value at which a biome fits best, and how far from it it still does. */
    record Parameter(float value, float weight) {}

    /** One of the layers, which are listed from the top down. */
    record Layer(int block, int height, boolean belowSea) {}

    static Biome read(TomlTable biome, int parameterCount, Map<String, Structure> structures, BlockTable blocks) {
        List<Parameter> parameters = biome.tables("parameters", MAX_LISTED).stream()
                .limit(parameterCount)
                .map(parameter -> new Parameter(parameter.number("value"), parameter.number("weight")))
                .toList();
        if (parameters.size() < parameterCount) {
            throw biome.error("parameters", "needs " + parameterCount + ", as 'biome-parameters' says");
        }
        return new Biome(
                parameters,
                layers(biome, "layers", blocks),
                layers(biome, "sea-layers", blocks),
                choice(biome, "plant-chance", "plants", plant -> block(plant, blocks)),
                choice(
                        biome,
                        "structure-chance",
                        "structures",
                        entry -> Optional.ofNullable(structures.get(entry.text("name")))
                                .orElseThrow(() -> entry.error(
                                        "name",
                                        "is '" + entry.text("name") + "', which structures.toml does not list"))));
    }

    /** How badly the biome fits a point of the parameters' maps. */
    float distance(List<Raster> maps, int index) {
        float distance = 0;
        for (int i = 0; i < parameters.size(); i++) {
            distance += Math.abs((maps.get(i).values[index] - parameters.get(i).value())
                    / parameters.get(i).weight());
        }
        return distance;
    }

    private static List<Layer> layers(TomlTable biome, String key, BlockTable blocks) {
        List<Layer> layers = biome.tables(key, MAX_LISTED).stream()
                .map(layer -> new Layer(
                        block(layer, blocks),
                        layer.whole("height", FILL, Short.MAX_VALUE),
                        layer.flag("below-sea-level", true)))
                .toList();
        if (layers.stream().filter(layer -> layer.height() == FILL).count() > 1) {
            throw biome.error(key, "may have only one layer of the height -1");
        }
        return layers;
    }

    private static <T> Choice<T> choice(TomlTable biome, String chance, String key, Function<TomlTable, T> reader) {
        List<Choice.Option<T>> options = new ArrayList<>();
        for (TomlTable entry : biome.tables(key, MAX_LISTED)) {
            if (!(entry.number("weight") > 0)) {
                throw entry.error("weight", "must be above 0");
            }
            options.add(new Choice.Option<>(reader.apply(entry), entry.number("weight")));
        }
        return new Choice<>(biome.has(chance) ? biome.number(chance) : 0, List.copyOf(options));
    }

    private static int block(TomlTable entry, BlockTable blocks) {
        int number = blocks.numberOf(entry.text("block"));
        if (number < 0) {
            throw entry.error("block", "is '" + entry.text("block") + "', which no loaded pack defines");
        }
        return number;
    }
}
