package dev.voxelyard.persistence.world;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.change.Blob;
import dev.voxelyard.engine.change.RecordKey;
import dev.voxelyard.engine.field.Field;
import dev.voxelyard.engine.field.FieldLayout;
import dev.voxelyard.engine.field.FieldType;
import dev.voxelyard.engine.field.FieldValues;
import dev.voxelyard.engine.grid.Column;
import dev.voxelyard.engine.grid.Section;
import dev.voxelyard.engine.item.Inventory;
import dev.voxelyard.engine.space.ColumnKey;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.store.Checkpoint;
import dev.voxelyard.engine.store.PackVersion;
import dev.voxelyard.engine.store.StoreException;
import dev.voxelyard.engine.store.StoredFields;
import dev.voxelyard.engine.store.StoredInventory;
import dev.voxelyard.engine.store.WorldStore;
import dev.voxelyard.persistence.Samples;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CheckpointTest extends WorldFixture {
    private static final Field POWER = new Field("power", FieldType.FLOAT32, 1);
    private static final Field LABEL = new Field("label", FieldType.CHAR, 8);
    private static final FieldLayout LAYOUT = new FieldLayout(List.of(POWER, LABEL));

    @Test
    void newColumnsComeBackWithTheirSectionsAndFields() {
        Column column = newColumn(-1, -62_500);
        column.put(-2, Samples.section(random, 5));
        column.put(1, Samples.section(random, 1000));
        column.fields().put(Pos.pack(-1, -32, -1_000_000), power(2));
        storeColumns(column, newColumn(0, 0));

        Column loaded = load(-1, -62_500);
        for (int sy = -2; sy <= 1; sy++) {
            assertThat(Samples.cells(loaded.section(sy))).isEqualTo(Samples.cells(column.section(sy)));
        }
        assertThat(loaded.fields()).isEqualTo(column.fields());
        assertThat(store.load(LongList.of(0, 1, 0))).extracting(Column::key).containsExactly(0L);
    }

    @Test
    void aStoredColumnIsNotReplacedByAGeneratedOne() {
        storeColumns(newColumn(0, 0));
        Column again = newColumn(0, 0);
        again.set(1, 1, 1, Cell.of(3, 0));
        again.fields().put(Pos.pack(1, 1, 1), power(1));
        storeColumns(again);

        assertThat(load(0, 0).get(1, 1, 1)).isEqualTo(Cell.AIR);
        assertThat(load(0, 0).fields()).isEmpty();
    }

    @Test
    void aCheckpointWritesReplacesAndDrops() {
        storeColumns(newColumn(0, 0));
        store.commit(Samples.commit(Samples.set(1, 0, 0, 0), Samples.set(2, 1, 0, 0), Samples.set(3, 2, 0, 0)));
        RecordKey kept = new RecordKey(
                "file",
                Samples.AWKWARD
                        + HexFormat.of().formatHex(Samples.blob(random, 9000).toBytes()));
        RecordKey dropped = new RecordKey(Samples.AWKWARD, "");
        Blob content = Samples.blob(random, 500);
        store.checkpoint(new Checkpoint(
                1,
                List.of(uniform(0, 0, 1)),
                List.of(fieldsAt(1, 1), fieldsAt(2, 2)),
                LongList.of(),
                Map.of(kept, Samples.blob(random, 3), dropped, Samples.blob(random, 0)),
                List.of()));
        assertThat(reopen().opening().records()).containsOnlyKeys(kept, dropped);

        store = reopen();
        store.checkpoint(new Checkpoint(
                2,
                List.of(uniform(0, 0, 2)),
                List.of(fieldsAt(1, 9)),
                LongList.of(Pos.pack(2, 0, 0)),
                Map.of(kept, content),
                List.of(dropped)));

        store = reopen();
        assertThat(store.opening())
                .isEqualTo(new WorldStore.Opening(2, 3, List.of(), List.of(), Map.of(kept, content), Set.of()));
        assertThat(load(0, 0).get(5, 5, 5)).isEqualTo(Cell.of(2, 0));
        assertThat(load(0, 0).fields()).isEqualTo(Map.of(Pos.pack(1, 0, 0), power(9)));
    }

    @Test
    void inventoriesAreStoredReplacedAndDroppedAndADamagedOneClosesItsSection() {
        Column column = newColumn(-1, 0);
        Pos kept = new Pos(-1, 0, 0);
        column.inventories().put(kept.pack(), Samples.inventory(random));
        column.inventories().put(Pos.pack(-2, 0, 0), Samples.inventory(random));
        storeColumns(column);
        assertThat(load(-1, 0).inventories()).isEqualTo(column.inventories());

        Inventory later = Samples.inventory(random);
        Checkpoint checkpoint = new Checkpoint(
                0,
                List.of(),
                List.of(),
                LongList.of(),
                List.of(new StoredInventory(kept, later)),
                LongList.of(Pos.pack(-2, 0, 0)),
                Map.of(),
                List.of());
        store.checkpoint(checkpoint);
        assertThat(load(-1, 0).inventories()).isEqualTo(Map.of(kept.pack(), later));

        test.update("UPDATE block_inventory SET data = substring(data FROM 2) WHERE world_id = ?", world.id());
        assertThat(load(-1, 0).section(0)).isNull();
        assertThatThrownBy(() -> store.checkpoint(checkpoint)).isInstanceOf(StoreException.Damaged.class);
    }

    @Test
    void aCheckpointPastTheJournalWritesNothing() {
        storeColumns(newColumn(0, 0));

        assertThatThrownBy(() -> store.checkpoint(Samples.checkpoint(1, List.of(uniform(0, 0, 1)), List.of())))
                .isInstanceOf(IllegalStateException.class);
        assertThat(load(0, 0).get(0, 0, 0)).isEqualTo(Cell.AIR);
    }

    @Test
    void blockNumbersGrowAndPackVersionsAreReplaced() {
        store.recordContent(0, List.of("core:air", "base:stone"), List.of(new PackVersion("base", "1")));
        List<PackVersion> packs = List.of(new PackVersion("z", "3"), new PackVersion("base", "2"));
        store.recordContent(2, List.of(Samples.AWKWARD), packs);
        assertThatThrownBy(() -> store.recordContent(4, List.of("gap"), List.of()))
                .isInstanceOf(IllegalStateException.class);

        WorldStore.Opening opening = reopen().opening();
        assertThat(opening.blockNames()).containsExactly("core:air", "base:stone", Samples.AWKWARD);
        assertThat(opening.packs()).isEqualTo(packs);

        test.update("DELETE FROM block_name WHERE world_id = ? AND number = 1", world.id());
        assertThatThrownBy(this::reopen).isInstanceOf(StoreException.Damaged.class);
    }

    @Test
    void anyFieldBytesAreStoredExactlyAndFoundAgain() {
        List<StoredFields> fields = IntStream.range(0, 1500)
                .mapToObj(i -> new StoredFields(new Pos(i & 15, i >> 8, (i >> 4) & 15), i, Samples.values(random)))
                .toList();
        storeColumns(newColumn(0, 0));
        store.checkpoint(Samples.checkpoint(0, List.of(), fields));

        assertThat(load(0, 0).fields())
                .isEqualTo(fields.stream()
                        .collect(Collectors.toMap(row -> row.pos().pack(), StoredFields::values)));
        for (StoredFields row : fields.subList(0, 150)) {
            for (Field field : row.values().layout().fields()) {
                assertThat(store.searchFields(row.block(), row.values(), field, Long.MIN_VALUE, 5))
                        .containsExactly(row);
            }
        }
    }

    @Test
    void theProjectionShowsWhatJsonCannotHold() {
        store.checkpoint(Samples.checkpoint(
                0,
                List.of(),
                List.of(
                        new StoredFields(
                                new Pos(-17, -3, -1),
                                1,
                                power(Double.NaN).withText(LABEL, new byte[] {'a', (byte) 0xFF, 0, 'b'})),
                        fieldsAt(1, Double.NEGATIVE_INFINITY),
                        fieldsAt(2, 0.1))));

        assertThat(test.query(
                        "SELECT concat_ws(' ', x, y, z, fields) FROM block_field WHERE world_id = ? ORDER BY pos",
                        world.id()))
                .containsExactly(
                        "-17 -3 -1 {\"label\": \"a\uFFFD\", \"power\": \"NaN\"}",
                        "1 0 0 {\"label\": \"\", \"power\": \"-Infinity\"}",
                        "2 0 0 {\"label\": \"\", \"power\": 0.1}");
    }

    @Test
    void aSearchGivesMatchesAndOtherLayoutsInPages() {
        StoredFields otherLayout =
                new StoredFields(new Pos(3, 0, 0), 1, FieldValues.zeroed(new FieldLayout(List.of(LABEL))));
        StoredFields otherBlock = new StoredFields(new Pos(4, 0, 0), 2, power(7));
        store.checkpoint(Samples.checkpoint(
                0, List.of(), List.of(fieldsAt(5, 7), fieldsAt(-1, 7), fieldsAt(2, 8), otherLayout, otherBlock)));

        assertThat(store.searchFields(1, power(7), POWER, Long.MIN_VALUE, 2))
                .containsExactly(fieldsAt(-1, 7), otherLayout);
        assertThat(store.searchFields(1, power(7), POWER, otherLayout.pos().pack(), 2))
                .containsExactly(fieldsAt(5, 7));

        test.update("UPDATE block_field SET data = '' WHERE world_id = ? AND x = -1", world.id());
        assertThat(store.searchFields(1, power(7), POWER, Long.MIN_VALUE, 2))
                .containsExactly(otherLayout, fieldsAt(5, 7));
    }

    @Test
    void columnsAreFoundByTheBlocksThatTheyHold() {
        Column mixed = newColumn(-1, 0);
        mixed.set(0, 0, 0, Cell.of(9, 0));
        mixed.set(0, 0, 0, Cell.of(40_000, 3));
        storeColumns(mixed, newColumn(0, 0), newColumn(1, 0));
        store.checkpoint(Samples.checkpoint(
                0,
                IntStream.rangeClosed(-2, 1).mapToObj(sy -> uniform(1, sy, 2)).toList(),
                List.of()));

        assertThat(store.columnsHolding(IntSet.of(40_000, 2)).toLongArray())
                .containsExactlyInAnyOrder(mixed.key(), ColumnKey.of(1, 0));
        assertThat(store.columnsHolding(IntSet.of(9)).toLongArray()).isEmpty();
        assertThat(store.columnsHolding(IntSet.of(0)).toLongArray()).containsExactlyInAnyOrder(mixed.key(), 0L);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "UPDATE section SET data = set_byte(data, 3, get_byte(data, 3) # 1) WHERE world_id = ? AND sy = 0",
                "UPDATE section AS s SET data = (SELECT data FROM section WHERE world_id = s.world_id AND sy = 1) WHERE world_id = ? AND sy = 0",
                "UPDATE block_field SET data = substring(data FROM 2) WHERE world_id = ? AND x = 1 AND y = 0"
            })
    void damageClosesOneSectionWhichIsNeverOverwritten(String damage) {
        storeColumns(newColumn(0, 0));
        StoredFields above = new StoredFields(new Pos(1, 16, 0), 1, power(3));
        store.checkpoint(Samples.checkpoint(
                0, List.of(uniform(0, 0, 1), uniform(0, 1, 1)), List.of(fieldsAt(1, 1), fieldsAt(2, 2), above)));
        test.update(damage, world.id());
        List<String> damagedRows = rowsOfSectionZero();

        Column column = load(0, 0);
        assertThat(column.section(0)).isNull();
        assertThat(column.get(0, 16, 0)).isEqualTo(Cell.of(1, 0));
        assertThat(column.fields()).isEqualTo(Map.of(above.pos().pack(), above.values()));

        for (Checkpoint overwriting : List.of(
                Samples.checkpoint(0, List.of(uniform(0, 0, 2)), List.of()),
                Samples.checkpoint(0, List.of(), List.of(fieldsAt(1, 5))),
                new Checkpoint(0, List.of(), List.of(), LongList.of(Pos.pack(1, 0, 0)), Map.of(), List.of()))) {
            assertThatThrownBy(() -> store.checkpoint(overwriting)).isInstanceOf(StoreException.Damaged.class);
        }
        store.checkpoint(Samples.checkpoint(0, List.of(uniform(0, 1, 2)), List.of()));
        assertThat(rowsOfSectionZero()).isEqualTo(damagedRows);

        test.update("DELETE FROM section WHERE world_id = ? AND (sx, sy, sz) = (0, 0, 0)", world.id());
        test.update("DELETE FROM block_field WHERE world_id = ? AND (x >> 4, y >> 4, z >> 4) = (0, 0, 0)", world.id());
        assertThat(load(0, 0).get(0, 0, 0)).isEqualTo(Cell.AIR);
        store.checkpoint(Samples.checkpoint(0, List.of(uniform(0, 0, 2)), List.of()));
        assertThat(load(0, 0).get(0, 0, 0)).isEqualTo(Cell.of(2, 0));
    }

    private List<String> rowsOfSectionZero() {
        return test.query("""
                SELECT encode(data, 'hex') FROM section WHERE world_id = ? AND sy = 0
                UNION ALL SELECT encode(data, 'hex') FROM block_field WHERE world_id = ? AND y = 0 ORDER BY 1
                """, world.id(), world.id());
    }

    private static Checkpoint.DirtySection uniform(int sx, int sy, int block) {
        return new Checkpoint.DirtySection(
                sx, sy, 0, Section.of(Cell.of(block, 0)).freeze());
    }

    private static StoredFields fieldsAt(int x, double power) {
        return new StoredFields(new Pos(x, 0, 0), 1, power(power));
    }

    private static FieldValues power(double value) {
        return FieldValues.zeroed(LAYOUT).withDouble(POWER, 0, value);
    }
}
