package dev.voxelyard.engine.light;

import static org.assertj.core.api.Assertions.assertThat;

import dev.voxelyard.engine.block.BlockDefinition;
import dev.voxelyard.engine.block.BlockTable;
import dev.voxelyard.engine.block.Catalog;
import dev.voxelyard.engine.block.Lighting;
import dev.voxelyard.engine.grid.Section;
import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.ColumnKey;
import dev.voxelyard.engine.space.Height;
import dev.voxelyard.engine.terrain.Generator;
import dev.voxelyard.engine.terrain.Generators;
import java.util.LongSummaryStatistics;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openjdk.jol.info.GraphLayout;

/** Light on generated terrain, whose blocks treat it as those of the base pack do. */
class TerrainLightTest {
    private static final int COLUMN_LIMIT_BYTES = 48_000;
    private static final Set<String> SHADING = Set.of("base:water", "base:ice", "base:grass", "base:flower");
    private static final BlockTable BLOCKS = new BlockTable(Catalog.of(Generators.requiredBlocks("terrain").stream()
            .map(name -> BlockDefinition.builder(name).lighting(lighting(name)).build())
            .toArray(BlockDefinition[]::new)));

    static {
        // Without this, JOL cannot look into records.
        System.setProperty("jol.magicFieldOffset", "true");
    }

    @ParameterizedTest
    @CsvSource({"1, 0, 0", "2, -700, 300", "3, 5000, -9000"})
    void generatedTerrainIsLitAsAFullRecomputeLightsIt(long seed, int x, int z) {
        CellBox patch = new CellBox(x & ~15, 0, z & ~15, (x | 15) + 32, 255, (z | 15) + 32);
        LightField field = lit(seed, patch);
        NaiveLight expected = new NaiveLight(patch, key -> field.contains(key) ? field.column(key) : null, BLOCKS);

        patch.forEachSectionPart(part -> assertThat(
                        field.light(ColumnKey.ofCell(part.minX(), part.minZ()), part.minY() >> 4))
                .as("the light of %s", part)
                .isEqualTo(SectionLight.of(i -> expected.packed(
                        part.minX() + (i & 15), part.minY() + (i >> 8), part.minZ() + ((i >> 4) & 15)))));
    }

    @Test
    void aGeneratedColumnWithItsLightTakesAtMost48KB() {
        Random random = new Random(5);
        LongSummaryStatistics sizes = new LongSummaryStatistics();
        for (int sample = 0; sample < 60; sample++) {
            int x = 16 * (random.nextInt(600) - 300);
            int z = 16 * (random.nextInt(600) - 300);
            long key = ColumnKey.ofCell(x, z);
            LightField field = lit(sample, new CellBox(x - 16, 0, z - 16, x + 31, 0, z + 31));

            long bytes = measured(field, key);
            sizes.accept(bytes);

            assertThat(bytes).as("seed %d at %d,%d", sample, x, z).isLessThanOrEqualTo(COLUMN_LIMIT_BYTES);
            assertThat((double) field.heapBytes(key) / bytes)
                    .as("the estimate's share")
                    .isBetween(0.8, 1.2);
        }
        System.out.println("Heap of a lit column, in bytes: " + sizes);
    }

    /** All that a column reaches once it is cut off from its neighbours, but for the constants that all share. */
    private static long measured(LightField field, long key) {
        LitColumn column = field.present(key);
        Side.ALL.forEach(side -> column.link(side, null));
        Object[] shared = {Nibbles.DARK, Nibbles.FULL, Section.AIR, Height.DEFAULT};
        return GraphLayout.parseInstance(column, shared).totalSize()
                - GraphLayout.parseInstance((Object) shared).totalSize();
    }

    private static LightField lit(long seed, CellBox area) {
        Generator generator = Generators.create("terrain", seed, Height.DEFAULT, BLOCKS);
        LightField field = new LightField(Height.DEFAULT, BLOCKS);
        area.forEachColumn(key -> field.add(generator.generate(ColumnKey.x(key), ColumnKey.z(key))));
        return field;
    }

    private static Lighting lighting(String name) {
        return SHADING.contains(name) ? new Lighting(0, 0, 0, true, false) : Lighting.OPAQUE;
    }
}
