package dev.voxelyard.scripting.generation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.voxelyard.engine.block.BlockTable;
import dev.voxelyard.engine.block.Catalog;
import dev.voxelyard.scripting.utility.Allowance;
import dev.voxelyard.scripting.utility.BinaryJson;
import dev.voxelyard.scripting.voxelcore.ScriptedWorld;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GenerationLibraryTest {
    @TempDir
    Path scratch;

    /** The values are those of FastNoiseLite's C version. */
    @Test
    void simplexNoiseIsFastNoiseLites() {
        assertThat(PlaneNoise.SIMPLEX.sample(-42081, -963.25f, -709.5f)).isCloseTo(0.30822f, within(1e-4f));
        assertThat(PlaneNoise.SIMPLEX.sample(3901581, -546.25f, 183.5f)).isCloseTo(-0.12651f, within(1e-4f));
        assertThat(PlaneNoise.SIMPLEX.sample(71213081, -203.25f, 688.5f)).isCloseTo(0.18275f, within(1e-4f));
    }

    @Test
    void heightmapsComputeInPlace() {
        assertThat(ScriptedWorld.withPack(scratch).lua("""
                local map = Heightmap(2, 1)
                map:noise({30, 70}, 9)
                local first, second = map:at(0, 0), map:at(1, 0)
                map:resize(4, 1, 'linear')
                assert(first ~= second and math.abs(map:at(1, 0) - (first + second) / 2) < 1e-6)
                map:crop(2, 0, 1, 1)
                assert(map:at(0, 0) == second and not pcall(map.at, map, 1, 0) and not pcall(Heightmap, 1e5, 1e5))
                map:mul(0) map:sub(3) map:pow(2) map:mixin(1, 0.25) map:min(8)
                return map.width .. ' ' .. map:at(0, 0)""")).isEqualTo("1 7");
    }

    @Test
    void aFragmentIsCroppedSavedLoadedAndPlacedTurned() {
        ScriptedWorld world = ScriptedWorld.withPack(scratch, "blocks/sign.json", "{'rotation': 'pane'}");
        assertThat(world.lua("""
                block.set(2, 5, 2, block.index('demo:sign'), 0)
                block.set(4, 5, 2, 1, 0)
                generation.save_fragment(generation.create_fragment({0, 0, 0}, {9, 9, 9}, true), 'world:row.vox')
                local row = generation.load_fragment('world:row.vox')
                block.set(20, 8, 21, 1, 0)
                row:place({20, 8, 20}, 1)
                return table.concat(row.size, ' ') .. ', ' .. block.name(block.get(20, 8, 20)) .. ' '
                    .. block.get_rotation(20, 8, 20) .. ' ' .. block.get(20, 8, 21) .. ' ' .. block.get(20, 8, 22)""")).isEqualTo("3 1 1, demo:sign 3 1 1");
        assertThat(world.failure("generation.create_fragment({0, 0, 0}, {99, 0, 0})"))
                .hasMessageContaining("not loaded");
    }

    @Test
    void aDamagedFragmentIsRefusedOrWhole() {
        BlockTable blocks = new BlockTable(Catalog.of());
        Map<String, Object> document =
                Map.of("size", List.of(2, 1, 1), "block-names", List.of("core:air"), "voxels", List.of(0, 0, 0, 0));
        byte[] file = BinaryJson.encode(new TreeMap<>(document), false, bytes -> {});
        Random random = new Random(3);
        int refused = 0;
        for (int round = 0; round < 2000; round++) {
            byte[] damaged = file.clone();
            damaged[random.nextInt(file.length)] = (byte) random.nextInt();
            try {
                assertThat(Fragment.decode(damaged, blocks, Allowance.upTo(1 << 20))
                                .turned(blocks)
                                .cellCount())
                        .isBetween(1, 2);
            } catch (IllegalArgumentException e) {
                refused++;
            }
        }
        assertThat(refused).isBetween(1000, 1999);
    }
}
