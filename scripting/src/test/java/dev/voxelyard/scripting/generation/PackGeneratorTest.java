package dev.voxelyard.scripting.generation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.voxelyard.content.LoadedContent;
import dev.voxelyard.content.pack.Pack;
import dev.voxelyard.engine.block.BlockTable;
import dev.voxelyard.engine.grid.Column;
import dev.voxelyard.engine.grid.Section;
import dev.voxelyard.engine.space.Height;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.store.WorldSettings;
import dev.voxelyard.engine.terrain.Generator;
import dev.voxelyard.engine.terrain.GeneratorFailure;
import dev.voxelyard.scripting.utility.BinaryJson;
import dev.voxelyard.scripting.voxelcore.ScriptedWorld;
import dev.voxelyard.scripting.voxelcore.runtime.LogLine;
import dev.voxelyard.scripting.voxelcore.runtime.SourceLine;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PackGeneratorTest {
    private static final String FILES = "generators/isles.files/";
    private static final String BIOMES = """
            [shore]
            parameters = [{value = 0, weight = 1}]
            layers = [{block = "demo:turf", height = 1, below-sea-level = false}, {block = "demo:soil", height = 2},
                {block = "demo:rock", height = -1}, {block = "core:obstacle", height = 1}]
            sea-layers = [{block = "demo:water", height = -1}]
            plant-chance = 1
            [peak]
            parameters = [{value = 1, weight = 1}]
            layers = [{block = "demo:rock", height = -1}]
            structure-chance = 0.05
            structures = [{name = "beam", weight = 1}]
            """;

    /** Land at y = 8 from x = 0 on, a sea bed at y = 4 before that, and the second biome from z = 64 on. */
    private static final String STEPS = """
            local function level(w, d, value) local map = Heightmap(w, d) map:add(value) return map end
            function generate_biome_parameters(x, z, w, d, step) return level(w, d, z * step >= 64 and 1 or 0) end
            function generate_heightmap(x, z, w, d) return level(w, d, (x < 0 and 4 or 8) / 256) end
            """;

    @TempDir
    Path scratch;

    private final List<LogLine> log = new CopyOnWriteArrayList<>();
    private BlockTable blocks;

    @Test
    void layersTheSeaAndAnotherPacksPlantsFollowTheBiome() throws IOException {
        Generator generator = generator(BIOMES, STEPS);
        assertThat(stack(generator, 3, 3)).isEqualTo("obstacle rock rock rock rock rock soil soil turf reed");
        assertThat(stack(generator, -9, 3)).isEqualTo("obstacle rock soil soil soil water water air air air");
        assertThat(stack(generator, -9, 70)).isEqualTo("rock rock rock rock rock air air air air air");
        assertThat(generator.spawn()).isEqualTo(new Pos(0, 9, 0));
    }

    @Test
    void placementsCrossColumnsInTheOrderOfTheirPriority() throws IOException {
        Generator generator = generator(BIOMES, STEPS + """
                function place_structures(x, z)
                    return x == 0 and z == 0 and {{'beam', {15, 2, 3}, 0}, {':block', block.index('demo:water'), {16, 2, 3}}} or {}
                end
                function place_structures_wide(x, z)
                    return x == 0 and z == 0 and {{':line', 0, {0, 8, 9}, {100, 8, 9}, 1}} or {}
                end""");
        assertThat(stack(generator, 16, 3)).startsWith("obstacle rock turf rock");
        assertThat(stack(generator, 17, 3)).startsWith("obstacle rock air rock");
        assertThat(stack(generator, 90, 9)).endsWith("rock turf air air air");
    }

    @Test
    void columnsAreTheSameInAnyOrderAndOnAnyThread() throws IOException {
        String script = STEPS + """
                function place_structures() return {{'beam', {math.random(0, 15), random.random(1, 7), 15}, math.random(4)}} end
                function place_structures_wide(x, z) return {{':line', 0, {x, math.random(9), z}, {x + 40, 3, z + 9}, 2}} end""";
        Generator one = generator(BIOMES, script);
        Generator other = generator(BIOMES, script);
        List<Integer> places = new ArrayList<>(IntStream.range(0, 36).boxed().toList());
        Map<Integer, Integer> expected =
                places.stream().collect(Collectors.toMap(place -> place, place -> hash(one, place)));
        Collections.shuffle(places, new Random(1));
        assertThat(places.parallelStream().collect(Collectors.toMap(place -> place, place -> hash(other, place))))
                .isEqualTo(expected);
        assertThat(Set.copyOf(expected.values())).hasSize(36);
    }

    /** Unstored columns are made again, so the noise, the seeds and the order of drawing must never change. */
    @Test
    void theTerrainOfASeedIsPinned() throws IOException {
        Generator generator = generator(BIOMES, STEPS + """
                function generate_heightmap(x, z, w, d)
                    local map = level(w, d, 0.045)
                    map.noiseSeed = SEED
                    map:noise({x, z}, 9, 3, 0.01)
                    map:cellnoise({x, z}, 20, 2, 0.01)
                    return map
                end
                function place_structures(x, z) return {{':line', 0, {x, math.random(9), z}, {x + 20, 3, z + 9}, 2}} end""");
        assertThat(IntStream.range(0, 36)
                        .mapToObj(place -> hash(generator, place))
                        .toList()
                        .hashCode())
                .isEqualTo(-2106159679);
    }

    @Test
    void anErrorFailsOnlyTheColumnsThatNeedItAndIsLogged() throws IOException {
        Generator generator =
                generator(BIOMES, STEPS + "function place_structures(x) if x == 800 then error('no room') end end");
        assertThatThrownBy(() -> generator.generate(51, 0))
                .isInstanceOf(GeneratorFailure.class)
                .hasMessageContaining("script.lua:4: no room");
        assertThat(log).extracting(LogLine::source).containsExactly(new SourceLine("demo", FILES + "script.lua", 4));
        assertThat(stack(generator, 900, 0)).endsWith("turf reed");
    }

    @Test
    void endlessLoopsAndMemoryHogsSwitchItOff() throws IOException {
        Generator generator = generator(BIOMES, STEPS + """
                function place_structures(x)
                    while x > 1600 do end
                    if x > 800 then Heightmap(4096, 4096) end
                end""");
        assertThatThrownBy(() -> generator.generate(60, 0)).hasMessageContaining("memory");
        assertThatThrownBy(() -> generator.generate(200, 0)).hasMessageContaining("script.lua:5");
        assertThatThrownBy(() -> generator.generate(200, 0)).hasMessageContaining("script.lua:5");
        assertThatThrownBy(() -> generator.generate(20, 0)).hasMessageContaining("switched off");
    }

    @Test
    void mistakesInItsFilesAreFaults() throws IOException {
        assertThat(generator(BIOMES.replace("demo:soil", "demo:clay"), STEPS)
                        .fault()
                        .orElseThrow())
                .hasMessageContaining("biomes.toml")
                .hasMessageContaining("'shore.layers[2].block' is 'demo:clay'");
        assertThat(generator("\n\n[shore", STEPS).fault().orElseThrow()).hasMessageContaining("biomes.toml:3");
        assertThat(generator(BIOMES, "function generate_heightmap() return 5 end")
                        .fault()
                        .orElseThrow())
                .hasMessageContaining("script.lua: generate_heightmap must return a Heightmap");
    }

    private Generator generator(String biomes, String script) throws IOException {
        Path fragments = Files.createDirectories(scratch.resolve("demo/" + FILES + "fragments"));
        Files.write(
                fragments.resolve("beam.vox"),
                BinaryJson.encode(
                        Map.of(
                                "size",
                                List.of(3, 1, 1),
                                "block-names",
                                List.of("demo:turf", "core:struct_air"),
                                "voxels",
                                List.of(0, 0, 0, 0, 1, 0)),
                        true,
                        bytes -> {}));
        Pack pack = ScriptedWorld.writePack(
                scratch,
                "demo",
                "blocks/turf.json",
                "{}",
                "blocks/rock.json",
                "{}",
                "blocks/water.json",
                "{}",
                "blocks/soil.json",
                "{'surface-replacement': 'demo:turf'}",
                "blocks/reed.json",
                "{'obstacle': false}",
                "generators/isles.toml",
                "sea-level = 6\nbiome-parameters = 1",
                FILES + "structures.toml",
                "beam = {}",
                FILES + "biomes.toml",
                biomes,
                FILES + "script.lua",
                script);
        Pack reeds = ScriptedWorld.writePack(
                scratch,
                "reeds",
                FILES + "biomes.toml",
                "[shore]\n'plants@append' = [{block = 'demo:reed', weight = 1}]");
        LoadedContent content = LoadedContent.load(List.of(pack, reeds));
        blocks = new BlockTable(content.catalog());
        WorldSettings world = new WorldSettings(
                "test", "demo:isles", 42, Height.DEFAULT, "large", false, false, List.of(), List.of());
        return PackGenerators.create(new GeneratorSetup(world, content, blocks, ScriptedWorld.LIMITS, log::add));
    }

    /** The blocks from y = 0 to 9, without their packs. */
    private String stack(Generator generator, int x, int z) {
        Column column = generator.generate(x >> 4, z >> 4);
        return IntStream.range(0, 10)
                .mapToObj(y -> blocks.of(column.get(x, y, z)).name().replaceFirst(".*:", ""))
                .collect(Collectors.joining(" "));
    }

    private static int hash(Generator generator, int place) {
        int[] cells = new int[Section.CELLS];
        generator.generate(place % 6 - 2, place / 6).section(0).unpack(cells);
        return Arrays.hashCode(cells);
    }
}
