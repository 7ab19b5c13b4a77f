package dev.voxelyard.persistence.world;

import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.change.ChangeSet;
import dev.voxelyard.engine.field.FieldValues;
import dev.voxelyard.engine.grid.Column;
import dev.voxelyard.engine.grid.Section;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.store.Checkpoint;
import dev.voxelyard.engine.store.Commit;
import dev.voxelyard.engine.store.StoredFields;
import dev.voxelyard.engine.store.StoredInventory;
import dev.voxelyard.persistence.ReceiptStore;
import dev.voxelyard.persistence.RowArrays;
import dev.voxelyard.persistence.Sql;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;

/**
 * A whole commit as one statement, which is its own transaction and takes one round trip. Its first step checks the
 * epoch and renews the lease, and each insert depends on that step's row. Steps with nothing to insert are left out.
 */
final class CommitStatement {
    private static final String IS_OWNER = "EXISTS (SELECT FROM owned)";

    /**
     * A column that is stored already keeps its rows. IS TRUE makes this a lookup in a hash table; as a join, a cached
     * plan that expects few rows would compare every section with every column.
     */
    private static final String IN_NEW_COLUMN = " IN (SELECT sx, sz FROM new_column) IS TRUE";

    private static final String POS_IN_NEW_COLUMN =
            "WHERE (pos >> 44, (((pos >> 16) & 16777215) - 8388608) >> 4)" + IN_NEW_COLUMN;

    private final Ownership ownership;
    private final List<ChangeSet> changeSets;
    private final StringBuilder text = new StringBuilder();
    private final List<Object> parameters = new ArrayList<>();

    CommitStatement(Ownership ownership, Commit commit) {
        this.ownership = ownership;
        this.changeSets = commit.changeSets();
        checkOwnership();
        if (!changeSets.isEmpty()) {
            step("new_journal", JournalRows.insertion(IS_OWNER), JournalRows.rows(ownership.world(), changeSets));
        }
        if (!commit.newColumns().isEmpty()) {
            insertColumns(commit.newColumns());
        }
        if (!commit.receipts().isEmpty()) {
            step(
                    "new_receipt",
                    ReceiptStore.insertion(IS_OWNER),
                    ReceiptStore.rows(commit.receipts()).parameters());
        }
        text.append("SELECT 1 FROM owned");
    }

    boolean run(Sql sql) {
        return sql.first(text.toString(), row -> true, parameters.toArray())
                .orElseThrow(() -> ownership.refusal(
                        sql,
                        changeSets.isEmpty()
                                ? "A commit"
                                : "Revision " + changeSets.get(0).revision()));
    }

    private void checkOwnership() {
        String update = """
                UPDATE world_state SET revision = revision + ?, lease_until = clock_timestamp() + ? * interval '1 millisecond'
                WHERE world_id = ? AND epoch = ?
                """;
        List<Object> values = new ArrayList<>(
                List.of(changeSets.size(), ownership.lease().toMillis(), ownership.world(), ownership.epoch()));
        if (!changeSets.isEmpty()) {
            long first = changeSets.get(0).revision();
            for (int i = 1; i < changeSets.size(); i++) {
                if (changeSets.get(i).revision() != first + i) {
                    throw new IllegalArgumentException("The revisions of a commit are not consecutive from " + first);
                }
            }
            update += "AND revision = ? ";
            values.add(first - 1);
        }
        step("owned", update + "RETURNING 1", values.toArray());
    }

    private void insertColumns(List<Column> columns) {
        long world = ownership.world();
        RowArrays keys = new RowArrays(Integer.class, Integer.class);
        List<Checkpoint.DirtySection> sections = new ArrayList<>();
        List<StoredFields> fields = new ArrayList<>();
        List<StoredInventory> inventories = new ArrayList<>();
        LongSet seen = new LongOpenHashSet();
        for (Column column : columns) {
            if (seen.add(column.key())) {
                keys.add(column.cx(), column.cz());
                collect(column, sections, fields);
                column.inventories()
                        .forEach((pos, held) -> inventories.add(new StoredInventory(Pos.unpack(pos), held)));
            }
        }
        step(
                "new_column",
                "INSERT INTO world_column (world_id, sx, sz) SELECT ?, * FROM unnest(?::integer[], ?::integer[]) WHERE "
                        + IS_OWNER + " ON CONFLICT DO NOTHING RETURNING sx, sz",
                keys.parameters(world));
        step("new_section", SectionRows.INSERT + "WHERE (sx, sz)" + IN_NEW_COLUMN, SectionRows.rows(world, sections));
        if (!fields.isEmpty()) {
            step("new_field", FieldRows.INSERT + POS_IN_NEW_COLUMN, FieldRows.rows(world, fields));
        }
        if (!inventories.isEmpty()) {
            step("new_inventory", InventoryRows.INSERT + POS_IN_NEW_COLUMN, InventoryRows.rows(world, inventories));
        }
    }

    private static void collect(Column column, List<Checkpoint.DirtySection> sections, List<StoredFields> fields) {
        for (int sy = column.height().minSection(); sy <= column.height().maxSection(); sy++) {
            Section section = Objects.requireNonNull(column.section(sy), "A new column has a damaged section");
            if (section.mayHold(cell -> cell != Cell.AIR)) {
                sections.add(new Checkpoint.DirtySection(column.cx(), sy, column.cz(), section));
            }
        }
        for (Long2ObjectMap.Entry<FieldValues> entry : column.fields().long2ObjectEntrySet()) {
            Pos pos = Pos.unpack(entry.getLongKey());
            fields.add(new StoredFields(pos, Cell.block(column.get(pos.x(), pos.y(), pos.z())), entry.getValue()));
        }
    }

    private void step(String name, String statement, Object[] values) {
        text.append(text.isEmpty() ? "WITH " : ", ")
                .append(name)
                .append(" AS (")
                .append(statement)
                .append(")\n");
        Collections.addAll(parameters, values);
    }
}
