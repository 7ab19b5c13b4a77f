package dev.voxelyard.engine.history;

import static dev.voxelyard.engine.Sandpit.cell;
import static dev.voxelyard.engine.Sandpit.count;
import static org.assertj.core.api.Assertions.assertThat;

import dev.voxelyard.engine.Sandpit;
import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.world.Batch;
import dev.voxelyard.engine.world.Edit;
import dev.voxelyard.engine.world.World;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class HistoryPropertyTest {
    private static final int SEEDS = 25;
    private static final List<String> SINGLE = List.of("air", "stone", "glass", "counter", "stack");

    @Test
    void anyRunOfEditsRolledBackGivesTheFirstWorldAndRolledBackAgainTheLast() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = new Random(seed);
            Chronicle chronicle = edited(random, 15);
            int start = chronicle.revision();
            Map<Pos, List<Object>> first = Chronicle.contents(chronicle.world);
            for (int i = 0; i < 40; i++) {
                edit(chronicle, random);
            }
            Map<Pos, List<Object>> last = Chronicle.contents(chronicle.world);

            assertThat(chronicle.undo(revision -> revision > start, null).skipped())
                    .as("seed %d", seed)
                    .isZero();
            assertThat(Chronicle.contents(chronicle.world)).as("seed %d", seed).isEqualTo(first);
            chronicle.undo(chronicle.revision());
            assertThat(Chronicle.contents(chronicle.world)).as("seed %d", seed).isEqualTo(last);
        }
    }

    @Test
    void undoingOneEditAtATimeEndsInTheEmptyWorld() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Chronicle chronicle = edited(new Random(seed), 40);
            for (int revision = chronicle.revision(); revision > 0; revision--) {
                assertThat(chronicle.undo(revision).skipped())
                        .as("seed %d, revision %d", seed, revision)
                        .isZero();
            }
            assertThat(Chronicle.contents(chronicle.world)).as("seed %d", seed).isEmpty();
        }
    }

    @Test
    void everyPastRevisionReadsAsItWas() {
        for (int seed = 0; seed < 8; seed++) {
            Random random = new Random(seed);
            Chronicle chronicle = new Chronicle();
            Map<Integer, Map<Pos, List<Object>>> seen = new HashMap<>(Map.of(0, Map.of()));
            for (int i = 0; i < 30; i++) {
                edit(chronicle, random);
                seen.put(chronicle.revision(), Chronicle.contents(chronicle.world));
            }
            PastArea past = new PastArea(
                    chronicle.world, new LongOpenHashSet(chronicle.world.grid().columnKeys()));
            for (int revision = chronicle.revision(); revision > 0; revision--) {
                past.stepBack(chronicle.changeSet(revision));
                assertThat(Chronicle.contents(past.toWorld()))
                        .as("seed %d", seed)
                        .isEqualTo(seen.get(revision - 1));
            }
            assertThat(Chronicle.contents(chronicle.world)).isEqualTo(seen.get(chronicle.revision()));
        }
    }

    @Test
    void noChoiceOfRevisionsOrBoxLeavesPartOfAnExtendedBlock() {
        long skipped = 0;
        for (int seed = 0; seed < 8 * SEEDS; seed++) {
            Random random = new Random(seed);
            Chronicle chronicle = new Chronicle();
            for (int i = 0; i < 60; i++) {
                if (i % 6 < 5) {
                    buildWithCare(chronicle, random);
                    continue;
                }
                CellBox box = random.nextBoolean() ? null : CellBox.of(onFloor(random), onFloor(random));
                int latest = chronicle.revision();
                skipped += chronicle
                        .undo(revision -> revision > latest - 12 && random.nextBoolean(), box)
                        .skipped();
                assertWhole(chronicle.world, seed);
            }
        }
        assertThat(skipped).isGreaterThan(100);
    }

    private static void assertWhole(World world, int seed) {
        Map<Pos, Integer> benches = new HashMap<>();
        for (int x = -6; x < 6; x++) {
            for (int z = -6; z < 6; z++) {
                if (Cell.block(world.get(x, 0, z)) == Cell.block(cell("bench"))) {
                    benches.put(new Pos(x, 0, z), world.get(x, 0, z));
                }
            }
        }
        World whole = new Sandpit().world;
        benches.forEach((pos, cell) -> {
            if (Cell.segment(cell) == 0) {
                whole.write(pos.x(), 0, pos.z(), cell);
            }
        });
        new CellBox(-6, 0, -6, 5, 0, 5)
                .forEachCell((x, y, z) -> assertThat(benches.getOrDefault(new Pos(x, y, z), Cell.AIR))
                        .as("seed %d at %d,%d", seed, x, z)
                        .isEqualTo(whole.get(x, y, z)));
    }

    /** Takes away whole blocks, and builds in the room that this makes. */
    private static void buildWithCare(Chronicle chronicle, Random random) {
        Pos pos = onFloor(random);
        int cell = random.nextBoolean() ? cell("bench", random.nextInt(4)) : cell(SINGLE.get(random.nextInt(2)));
        Sandpit.BLOCKS.of(cell).shape().footprint(pos, cell).forEachCell((x, y, z) -> {
            Pos origin = chronicle.world.origin(new Pos(x, y, z));
            chronicle.world.write(origin.x(), origin.y(), origin.z(), Cell.AIR);
        });
        chronicle.world.write(pos.x(), pos.y(), pos.z(), cell);
        chronicle.commit();
    }

    private static Pos onFloor(Random random) {
        return new Pos(random.nextInt(-3, 3), 0, random.nextInt(-3, 3));
    }

    private static Chronicle edited(Random random, int edits) {
        Chronicle chronicle = new Chronicle();
        for (int i = 0; i < edits; i++) {
            edit(chronicle, random);
        }
        return chronicle;
    }

    private static void edit(Chronicle chronicle, Random random) {
        World world = chronicle.world;
        Pos pos = near(random, 2);
        int single = cell(SINGLE.get(random.nextInt(SINGLE.size())));
        CellBox box = CellBox.of(near(random, 7), near(random, 7));
        switch (random.nextInt(10)) {
            case 0 -> Batch.apply(world, List.of(new Edit.Fill(box, single)));
            case 1 -> Batch.apply(world, List.of(new Edit.Replace(box, Cell.block(world.get(pos)), single)));
            case 2 -> Batch.apply(world, List.of(new Edit.Copy(CellBox.of(pos, near(random, 2)), near(random, 2))));
            case 3, 4 -> world.set(pos, cell("bench", random.nextInt(4)), random.nextBoolean() ? count(1) : null);
            case 5 -> world.set(pos, cell("counter"), count(random.nextInt(3)));
            case 6 -> world.setInventory(pos, Chronicle.items(1 + random.nextInt(3)));
            case 7 -> world.setUserBits(pos.x(), pos.y(), pos.z(), random.nextInt(4));
            case 8 -> world.setFields(pos.x(), pos.y(), pos.z(), count(random.nextInt(3)));
            default -> world.set(pos.x(), pos.y(), pos.z(), single);
        }
        chronicle.commit();
    }

    private static Pos near(Random random, int radius) {
        return new Pos(
                random.nextInt(-radius, radius), random.nextInt(-radius, radius), random.nextInt(-radius, radius));
    }
}
