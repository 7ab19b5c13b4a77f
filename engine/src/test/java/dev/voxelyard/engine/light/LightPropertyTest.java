package dev.voxelyard.engine.light;

import static org.assertj.core.api.Assertions.assertThat;

import dev.voxelyard.engine.block.BlockTable;
import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.block.Lighting;
import dev.voxelyard.engine.change.SectionChange;
import dev.voxelyard.engine.grid.Column;
import dev.voxelyard.engine.grid.Section;
import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.ColumnKey;
import dev.voxelyard.engine.space.Height;
import dev.voxelyard.engine.space.Pos;
import it.unimi.dsi.fastutil.longs.Long2LongMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Random histories of a 3×3 patch of columns around the origin, checked against a full recompute at every step. */
class LightPropertyTest {
    private static final int STEPS = 70;

    private final Map<Long, Column> world = new LinkedHashMap<>();
    private final Map<Long, List<SectionLight>> reported = new HashMap<>();
    private BlockTable blocks = TestBlocks.TABLE;
    private Random random;
    private Height height;
    private CellBox patch;
    private LightField field;

    @ParameterizedTest
    @CsvSource({"1, 0, 31", "2, -21, 9", "3, 5, 37", "4, -16, 15", "5, 3, 3", "6, -40, -18", "7, 15, 32", "8, 0, 47"})
    void incrementalLightEqualsAFullRecompute(long seed, int minY, int maxY) {
        random = new Random(seed);
        height = new Height(minY, maxY);
        patch = new CellBox(-32, minY, -16, 15, maxY, 31);
        field = new LightField(height, blocks);
        buildWorld();
        List<Long> keys = new ArrayList<>(world.keySet());
        Collections.shuffle(keys, random);
        keys.forEach(key -> check("arrival", field.add(world.get(key).snapshot())));
        for (int step = 0; step < STEPS; step++) {
            int kind = random.nextInt(20);
            if (kind < 3) {
                long key = keys.get(random.nextInt(keys.size()));
                check("removal " + step, field.remove(key));
                if (kind > 0) {
                    edit(1);
                    check("return " + step, field.add(world.get(key).snapshot()));
                }
            } else if (kind == 3) {
                List<Lighting> shuffled = new ArrayList<>(TestBlocks.LIGHTINGS);
                Collections.swap(shuffled, 1 + random.nextInt(6), 1 + random.nextInt(6));
                blocks = TestBlocks.table(shuffled);
                check("new table " + step, field.setBlocks(blocks));
            } else {
                edit(kind < 10 ? 1 : 1 + random.nextInt(25));
            }
        }
    }

    private void buildWorld() {
        patch.forEachColumn(key -> world.put(key, new Column(ColumnKey.x(key), ColumnKey.z(key), height)));
        world.get(ColumnKey.of(0, 1)).markDamaged(height.maxSection());
        TestBlocks.fill(world, new CellBox(-32, patch.maxY(), -16, -3, patch.maxY(), 20), TestBlocks.STONE);
        for (int i = 0; i < 120; i++) {
            TestBlocks.fill(world, randomBox(), randomCell());
        }
    }

    private void edit(int count) {
        List<SectionChange> changes = new ArrayList<>();
        CellBox box = randomBox();
        for (int i = 0; i < count; i++) {
            // Some edits of a batch hit the same cells, or those just over and under them.
            CellBox near = box.moved(0, random.nextInt(5) - 2, 0).intersection(patch);
            box = near != null && random.nextInt(3) == 0 ? near : randomBox();
            changes.addAll(TestBlocks.fill(world, box, randomCell()));
        }
        check("edit ending at " + box, field.apply(changes));
    }

    private CellBox randomBox() {
        Pos corner = new Pos(
                randomCoordinate(patch.minX(), patch.maxX()),
                randomCoordinate(patch.minY(), patch.maxY()),
                randomCoordinate(patch.minZ(), patch.maxZ()));
        int size = new int[] {1, 1, 1, 1, 1, 1, 3, 6, 14, 40}[random.nextInt(10)];
        int layers = random.nextBoolean() ? 0 : random.nextInt(size);
        return CellBox.of(corner)
                .union(CellBox.of(corner).moved(-random.nextInt(size), -layers, random.nextInt(size)))
                .intersection(patch);
    }

    /** Half of them lie on a section's border, or at the world's limit. */
    private int randomCoordinate(int min, int max) {
        int any = min + random.nextInt(max - min + 1);
        int border = random.nextBoolean() ? any | 15 : any & ~15;
        return random.nextBoolean() ? any : Math.max(min, Math.min(max, border));
    }

    private int randomCell() {
        return switch (random.nextInt(4)) {
            case 0 -> Cell.AIR;
            case 1 -> TestBlocks.STONE;
            default -> Cell.of(random.nextInt(blocks.size()), random.nextInt(2));
        };
    }

    /** The light must be exact, and the report must name just the sections that differ from the last look. */
    private void check(String step, Long2LongMap changed) {
        NaiveLight expected = new NaiveLight(patch, key -> field.contains(key) ? world.get(key) : null, blocks);
        reported.keySet().removeIf(key -> !field.contains(key));
        assertThat(changed.keySet().longStream()).allMatch(field::contains);
        for (long key : world.keySet()) {
            if (!field.contains(key)) {
                continue;
            }
            List<SectionLight> now = new ArrayList<>();
            long differing = 0;
            for (int i = 0; i < height.sectionCount(); i++) {
                now.add(field.light(key, height.minSection() + i));
                checkSection(step, key, height.minSection() + i, expected);
                SectionLight last =
                        reported.containsKey(key) ? reported.get(key).get(i) : SectionLight.uniform(0);
                differing |= now.get(i).equals(last) ? 0 : 1L << i;
            }
            assertThat(changed.get(key)).as("sections reported after %s", step).isEqualTo(differing);
            reported.put(key, now);
        }
    }

    private void checkSection(String step, long key, int sy, NaiveLight expected) {
        SectionLight light = field.light(key, sy);
        CellBox.ofSection(ColumnKey.x(key), sy, ColumnKey.z(key)).forEachCell((x, y, z) -> {
            int actual = light.packed(Section.index(x, y, z));
            if (actual != expected.packed(x, y, z)) {
                throw new AssertionError("After %s, the light at %d,%d,%d is %04x, not %04x"
                        .formatted(step, x, y, z, actual, expected.packed(x, y, z)));
            }
        });
    }
}
