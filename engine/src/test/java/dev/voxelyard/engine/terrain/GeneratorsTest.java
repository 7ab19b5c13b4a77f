package dev.voxelyard.engine.terrain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.voxelyard.engine.block.BlockDefinition;
import dev.voxelyard.engine.block.BlockTable;
import dev.voxelyard.engine.block.Catalog;
import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.grid.Section;
import dev.voxelyard.engine.space.Height;
import dev.voxelyard.engine.space.Pos;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GeneratorsTest {
    private static final List<Height> HEIGHTS = List.of(
            Height.DEFAULT,
            new Height(-64, 319),
            new Height(-37, 58),
            new Height(1030, 2040),
            new Height(-2048, -2030),
            new Height(14, 19),
            new Height(-1, 0));

    /** Worlds store only the columns that changed. If this fails, give the new terrain a new generator name. */
    @ParameterizedTest
    @CsvSource({"empty, d3ddf32a5c3b5280", "flat, 46c65a6e0c7c4240", "terrain, 8474c4def4e37757"})
    void theOutputNeverChanges(String name, String expected) {
        long hash = 0;
        Random places = new Random(1);
        for (long seed : new long[] {0, 947, -1, Long.MIN_VALUE}) {
            for (Height height : HEIGHTS) {
                Region region = new Region(name, seed, height);
                hash = 31 * hash + region.generator.spawn().pack();
                for (int i = 0; i < (height.equals(Height.DEFAULT) ? 120 : 12); i++) {
                    int range = new int[] {4, 12, 62_500}[i % 3];
                    int cx = places.nextInt(2 * range) - range;
                    int cz = places.nextInt(2 * range) - range;
                    Climate climate = region.generator.climate(cx * 16, cz * 16);
                    hash = 31 * hash + region.checksum(region.generator.generate(cx, cz));
                    hash = 31 * hash + 256L * climate.temperature() + climate.humidity();
                }
            }
        }
        assertThat(Long.toHexString(hash)).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"flat", "terrain"})
    void placeholdersUnderOtherNumbersGiveTheSameBlocks(String name) {
        List<String> stored = new ArrayList<>(Generators.requiredBlocks(name));
        Collections.reverse(stored);
        stored.addAll(0, List.of(Region.AIR, "other:block"));
        Region withoutPack = new Region(name, 5, Height.DEFAULT, new BlockTable(stored, Catalog.of()));
        Region withPack = new Region(name, 5, Height.DEFAULT);
        for (int cx = 0; cx < 12; cx++) {
            assertThat(withoutPack.checksum(withoutPack.column(cx, 3)))
                    .isEqualTo(withPack.checksum(withPack.column(cx, 3)));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"flat", "terrain"})
    void groundStartsAtTheLowestLayerAndNothingLiesOutsideTheHeight(String name) {
        for (Height height : HEIGHTS) {
            Set<Integer> layers = new HashSet<>();
            new Region(name, 3, height).forEachBlock(48, (pos, block) -> layers.add(pos.y()));
            assertThat(layers).as("%s", height).contains(height.minY()).allMatch(height::contains);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"flat", "terrain"})
    void theSpawnIsFreeAndStandsOnDryGround(String name) {
        Random random = new Random(2);
        for (int i = 0; i < 400; i++) {
            Height height = HEIGHTS.get(i % HEIGHTS.size());
            Region region = new Region(name, random.nextLong(), height);
            Pos spawn = region.generator.spawn();
            assertThat(region.block(spawn.plus(0, -1, 0)))
                    .isEqualTo(
                            name.equals("terrain") && spawn.y() - 1 == height.minY()
                                    ? "base:bazalt"
                                    : "base:grass_block");
            assertThat(IntStream.rangeClosed(spawn.y(), height.maxY())
                            .mapToObj(y -> region.block(new Pos(spawn.x(), y, spawn.z())))
                            .distinct())
                    .containsExactly(Region.AIR);
        }
    }

    @Test
    void aWorldOfOneLayerIsLeftFree() {
        for (String name : Generators.names()) {
            Region region = new Region(name, 1, new Height(7, 7));
            assertThat(region.generator.spawn()).isEqualTo(new Pos(0, 7, 0));
            assertThat(region.column(5, 5).section(0)).isSameAs(Section.AIR);
        }
    }

    @Test
    void flatLaysItsLayersAcrossASectionBorder() {
        Region region = new Region("flat", 0, new Height(-2, 40));
        assertThat(IntStream.rangeClosed(-2, 2).mapToObj(y -> region.block(new Pos(-70, y, 9))))
                .containsExactly("base:bazalt", "base:dirt", "base:dirt", "base:grass_block", Region.AIR);
    }

    @Test
    void anEditToOneFlatColumnLeavesTheOthersAlone() {
        Region region = new Region("flat", 0, Height.DEFAULT);
        region.column(0, 0).set(1, 3, 1, Cell.AIR);
        assertThat(region.block(new Pos(17, 3, 1))).isEqualTo("base:grass_block");
    }

    @Test
    void anUnknownNameOrAMissingBlockIsRefusedByName() {
        BlockTable onlyDirt =
                new BlockTable(Catalog.of(BlockDefinition.builder("base:dirt").build()));
        assertThatThrownBy(() -> Generators.create("hills", 0, Height.DEFAULT, onlyDirt))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContainingAll("'hills'", "empty, flat, terrain");
        assertThatThrownBy(() -> Generators.create("flat", 0, Height.DEFAULT, onlyDirt))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageEndingWith("base:bazalt, base:grass_block");
    }
}
