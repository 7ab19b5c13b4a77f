package dev.voxelyard.engine.world;

import static dev.voxelyard.engine.Sandpit.cell;
import static dev.voxelyard.engine.Sandpit.count;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.voxelyard.engine.Sandpit;
import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.change.Blob;
import dev.voxelyard.engine.change.ChangeSet;
import dev.voxelyard.engine.change.RecordKey;
import dev.voxelyard.engine.grid.Column;
import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.ColumnKey;
import dev.voxelyard.engine.space.Pos;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BatchTest {
    private static final List<String> PLAIN = List.of("air", "stone", "glass", "counter");

    private final Sandpit pit = new Sandpit();

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void bulkEditsEqualWritingEachCellInTurn(int seed) {
        Random random = new Random(seed);
        Sandpit naive = new Sandpit();
        for (int round = 0; round < 6; round++) {
            List<Edit> edits =
                    Stream.generate(() -> randomEdit(random)).limit(12).toList();
            Batch.apply(pit.world, edits);
            edits.forEach(edit -> applyByCell(naive.world, edit));
            assertThat(pit.contents()).isEqualTo(naive.contents());
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {5, 6, 7, 8})
    void changeSetsReplayToTheSameWorldAndUndoLeavesNoTrace(int seed) {
        Random random = new Random(seed);
        Sandpit replica = new Sandpit();
        for (int round = 0; round < 8; round++) {
            Map<Pos, String> before = pit.contents();
            int singles = random.nextInt(120);
            for (int i = 0; i < singles; i++) {
                Pos pos = Sandpit.randomPos(random, 3);
                pit.world.set(
                        pos.x(), pos.y(), pos.z(), Cell.of(random.nextInt(Sandpit.BLOCKS.size()), random.nextInt(4)));
            }
            Batch.apply(
                    pit.world,
                    Stream.generate(() -> randomEdit(random))
                            .limit(random.nextInt(4))
                            .toList());
            if (round % 3 == 1) {
                pit.world.undo();
                assertThat(pit.contents()).isEqualTo(before);
                continue;
            }
            ChangeSet changes = pit.seal();
            changes.sections()
                    .forEach(section -> section.applyTo(replica.world.grid().column(section.columnKey())));
            changes.fields().forEach(field -> field.applyTo(replica.world.grid().column(field.columnKey())));
            Map<Pos, String> after = pit.contents();
            assertThat(replica.contents()).isEqualTo(after);

            List<Pos> differing = Stream.concat(before.keySet().stream(), after.keySet().stream())
                    .distinct()
                    .filter(pos -> !Objects.equals(before.get(pos), after.get(pos)))
                    .toList();
            assertThat(changes.changedCells()).isEqualTo(differing.size());
            assertThat(changes.bounds())
                    .isEqualTo(differing.stream()
                            .map(CellBox::of)
                            .reduce(CellBox::union)
                            .orElseThrow());
        }
    }

    @Test
    void aBlockStaysWhenItsSupportComesLaterInTheBatch() {
        Batch.apply(
                pit.world,
                List.of(
                        put(0, 1, 0, cell("torch", 4)),
                        put(1, 1, 0, cell("glass")),
                        put(0, 0, 0, cell("slab")),
                        put(0, 0, 0, cell("stone"))));
        assertThat(List.of(pit.at(0, 0, 0), pit.at(0, 1, 0))).containsExactly("stone", "torch");
    }

    @Test
    void aFillUpdatesItsNeighboursAcrossSectionBorders() {
        pit.set(0, 15, 0, "stone");
        pit.world.set(0, 16, 0, cell("torch", 4));
        Batch.apply(pit.world, List.of(new Edit.Fill(CellBox.ofSection(0, 0, 0), Cell.AIR)));
        assertThat(pit.contents()).isEmpty();
    }

    @Test
    void anExpectationSeesEarlierEditsOfItsBatch() {
        List<Edit> edits = List.of(
                put(0, 0, 0, cell("stone")),
                new Edit.Expect(new Pos(0, 0, 0), "test:stone"),
                new Edit.Expect(new Pos(0, 0, 0), "core:air"));
        assertThatThrownBy(() -> Batch.apply(pit.world, edits))
                .hasMessage("edits[2] expects core:air at 0,0,0, but test:stone is there");
    }

    @Test
    void aFillOverAnOriginTakesTheWholeExtendedBlock() {
        pit.set(15, 0, 15, "bench");
        Batch.apply(pit.world, List.of(new Edit.Fill(CellBox.ofSection(0, 0, 0), Cell.AIR)));
        assertThat(pit.contents()).isEmpty();
    }

    @Test
    void aCopyTakesAnExtendedBlockWholeOrNotAtAll() {
        pit.set(0, 0, 0, "bench");
        pit.world.setFields(0, 0, 0, count(3));
        Batch.apply(pit.world, List.of(new Edit.Copy(new CellBox(1, 0, 0, 2, 0, 1), new Pos(10, 0, 0))));
        assertThat(pit.contents()).hasSize(6);
        Batch.apply(pit.world, List.of(new Edit.Copy(CellBox.of(new Pos(0, 0, 0)), new Pos(10, 0, 0))));
        assertThat(pit.contents()).hasSize(12);
        assertThat(pit.world.fields(10, 0, 0)).isEqualTo(count(3));
    }

    @Test
    void copiesThatKeepDoublingFieldsAreStopped() {
        World world = new World(Sandpit.HEIGHT, Sandpit.BLOCKS);
        new CellBox(0, 0, 0, 1023, 0, 1023)
                .forEachColumn(key -> world.grid().add(new Column(ColumnKey.x(key), ColumnKey.z(key), Sandpit.HEIGHT)));
        List<Edit> edits = new ArrayList<>(List.of(new Edit.Put(new Pos(0, 0, 0), cell("counter"), count(1))));
        for (int side = 1; side < 1024; side *= 2) {
            edits.add(new Edit.Copy(new CellBox(0, 0, 0, side - 1, 0, side - 1), new Pos(side, 0, 0)));
            edits.add(new Edit.Copy(new CellBox(0, 0, 0, 2 * side - 1, 0, side - 1), new Pos(0, 0, side)));
        }
        assertThatThrownBy(() -> Batch.apply(world, edits)).isInstanceOf(BatchTooLarge.class);
    }

    @Test
    void writesThatCancelOutMakeNoChangeSet() {
        pit.set(0, 0, 0, "counter");
        pit.world.setFields(0, 0, 0, count(1));
        pit.set(0, 0, 0, "air");
        pit.world.records().put(new RecordKey("rule", "a"), new Blob(new byte[1]));
        pit.world.records().put(new RecordKey("rule", "a"), null);
        assertThat(pit.seal()).isNull();
    }

    private static Edit put(int x, int y, int z, int cell) {
        return new Edit.Put(new Pos(x, y, z), cell, null);
    }

    private static Edit randomEdit(Random random) {
        CellBox box = CellBox.of(Sandpit.randomPos(random, 20), Sandpit.randomPos(random, 20));
        int cell = cell(PLAIN.get(random.nextInt(PLAIN.size())));
        return switch (random.nextInt(6)) {
            case 0 -> new Edit.Fill(box, cell);
            case 1 -> new Edit.Replace(box, Cell.block(cell(PLAIN.get(random.nextInt(PLAIN.size())))), cell);
            case 2 ->
                new Edit.Copy(box, box.min().plus(random.nextInt(-9, 9), random.nextInt(9), random.nextInt(-9, 9)));
            default -> new Edit.Put(Sandpit.randomPos(random, 6), cell("counter"), count(random.nextInt()));
        };
    }

    private static void applyByCell(World world, Edit edit) {
        if (edit instanceof Edit.Put put) {
            world.write(put.pos().x(), put.pos().y(), put.pos().z(), put.cell());
            world.grid().putFields(put.pos().x(), put.pos().y(), put.pos().z(), put.fields());
        } else if (edit instanceof Edit.Fill fill) {
            fill.box().forEachCell((x, y, z) -> world.write(x, y, z, fill.cell()));
        } else if (edit instanceof Edit.Replace replace) {
            replace.box().forEachCell((x, y, z) -> {
                if (Cell.block(world.get(x, y, z)) == replace.match()) {
                    world.write(x, y, z, replace.cell());
                }
            });
        } else if (edit instanceof Edit.Copy copy) {
            Pos from = copy.source().min();
            List<Edit> puts = new ArrayList<>();
            copy.source()
                    .forEachCell((x, y, z) -> puts.add(new Edit.Put(
                            copy.at().plus(x - from.x(), y - from.y(), z - from.z()),
                            world.get(x, y, z),
                            world.grid().storedFields(x, y, z))));
            puts.forEach(put -> applyByCell(world, put));
        }
    }
}
