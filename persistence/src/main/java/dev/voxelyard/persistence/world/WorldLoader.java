package dev.voxelyard.persistence.world;

import dev.voxelyard.engine.change.Blob;
import dev.voxelyard.engine.change.ChangeSet;
import dev.voxelyard.engine.change.RecordKey;
import dev.voxelyard.engine.store.Checkpoint;
import dev.voxelyard.engine.store.StoreException;
import dev.voxelyard.engine.store.StoredFields;
import dev.voxelyard.engine.store.StoredInventory;
import dev.voxelyard.engine.store.WorldHead;
import dev.voxelyard.engine.store.WorldPiece;
import dev.voxelyard.persistence.Database;
import dev.voxelyard.persistence.RowArrays;
import dev.voxelyard.persistence.Sql;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Fills a world that was just made with the pieces of another, sealed anew for its id. All of it belongs in the
 * thread's {@link Database#inTransaction transaction}. Pieces that do not make a world that can open end in {@link
 * StoreException.Damaged}.
 */
public final class WorldLoader implements Consumer<WorldPiece> {
    private static final int BATCH_PIECES = 1000;
    private static final long BATCH_BYTES = 8 << 20;
    private static final String ONCE = " ON CONFLICT DO NOTHING";

    private final Database database;
    private final long world;
    private final WorldHead head;
    private final PieceCheck check;
    private final List<WorldPiece.OfColumn> columns = new ArrayList<>();
    private final List<Checkpoint.DirtySection> sections = new ArrayList<>();
    private final List<StoredFields> fields = new ArrayList<>();
    private final List<StoredInventory> inventories = new ArrayList<>();
    private final Map<RecordKey, Blob> records = new HashMap<>();
    private final List<ChangeSet> changeSets = new ArrayList<>();
    private int waiting;
    private long waitingBytes;

    public WorldLoader(Database database, long world, WorldHead head) {
        this.database = database;
        this.world = world;
        this.head = head;
        this.check = new PieceCheck(head);
    }

    @Override
    public void accept(WorldPiece piece) {
        check.accept(piece);
        if (piece instanceof WorldPiece.OfColumn column) {
            columns.add(column);
        } else if (piece instanceof WorldPiece.OfSection section) {
            sections.add(section.at());
            waitingBytes += section.at().section().heapBytes();
        } else if (piece instanceof WorldPiece.OfFields cell) {
            fields.add(cell.fields());
        } else if (piece instanceof WorldPiece.OfInventory cell) {
            inventories.add(cell.inventory());
            waitingBytes += cell.inventory().inventory().heapBytes();
        } else if (piece instanceof WorldPiece.OfRecord record) {
            records.put(record.key(), record.value());
            waitingBytes += record.value().size();
        } else if (piece instanceof WorldPiece.OfClosedRecord record) {
            database.call(sql -> RecordRows.saveClosed(sql, world, record.key()));
        } else if (piece instanceof WorldPiece.OfChangeSet revision) {
            changeSets.add(revision.changes());
            waitingBytes += revision.changes().heapBytes();
        }
        if (++waiting >= BATCH_PIECES || waitingBytes >= BATCH_BYTES) {
            database.call(this::flush);
        }
    }

    /** Call it after the last piece. */
    public void finish() {
        check.finish();
        database.call(sql -> {
            flush(sql);
            ContentRows.addBlockNames(sql, world, 0, head.blockNames());
            ContentRows.replacePacks(sql, world, head.packs());
            notePruning(sql);
            return sql.update(
                    "UPDATE world_state SET revision = ?, checkpoint_revision = ? WHERE world_id = ?",
                    head.revision(),
                    head.checkpointRevision(),
                    world);
        });
    }

    /** A journal that does not start at revision 1 is known to be whole only from its first change set on. */
    private void notePruning(Sql sql) {
        if (head.revision() > 0 && !sql.exists("SELECT 1 FROM journal WHERE world_id = ? AND revision = 1", world)) {
            sql.update("""
                    INSERT INTO journal_state (world_id, pruned_time)
                    VALUES (?, coalesce((SELECT time FROM journal WHERE world_id = ? ORDER BY revision LIMIT 1), now()))
                    """, world, world);
        }
    }

    private boolean flush(Sql sql) {
        RowArrays keys = new RowArrays(Integer.class, Integer.class);
        columns.forEach(column -> keys.add(column.sx(), column.sz()));
        insert(
                sql,
                "INSERT INTO world_column (world_id, sx, sz) SELECT ?, * FROM unnest(?::integer[], ?::integer[])",
                keys.parameters(world),
                columns);
        insert(sql, SectionRows.INSERT, SectionRows.rows(world, sections), sections);
        insert(sql, FieldRows.INSERT, FieldRows.rows(world, fields), fields);
        insert(sql, InventoryRows.INSERT, InventoryRows.rows(world, inventories), inventories);
        insert(sql, JournalRows.insertion("true"), JournalRows.rows(world, changeSets), changeSets);
        if (!records.isEmpty()) {
            RecordRows.save(sql, world, List.copyOf(records.entrySet()));
            records.clear();
        }
        waiting = 0;
        waitingBytes = 0;
        return true;
    }

    private static void insert(Sql sql, String statement, Object[] rows, List<?> batch) {
        if (!batch.isEmpty() && sql.update(statement + ONCE, rows) != batch.size()) {
            throw new StoreException.Damaged("It holds a part of the world twice", null);
        }
        batch.clear();
    }
}
