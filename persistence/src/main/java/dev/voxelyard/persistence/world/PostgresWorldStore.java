package dev.voxelyard.persistence.world;

import dev.voxelyard.engine.change.Blob;
import dev.voxelyard.engine.change.ChangeSet;
import dev.voxelyard.engine.change.RecordKey;
import dev.voxelyard.engine.field.Field;
import dev.voxelyard.engine.field.FieldValues;
import dev.voxelyard.engine.grid.Column;
import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.Height;
import dev.voxelyard.engine.store.Checkpoint;
import dev.voxelyard.engine.store.Commit;
import dev.voxelyard.engine.store.PackVersion;
import dev.voxelyard.engine.store.StoreException;
import dev.voxelyard.engine.store.StoredFields;
import dev.voxelyard.engine.store.WorldStore;
import dev.voxelyard.persistence.Database;
import dev.voxelyard.persistence.Sql;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.longs.LongCollection;
import it.unimi.dsi.fastutil.longs.LongList;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One world's rows, as one epoch's owner sees them. */
final class PostgresWorldStore implements WorldStore {
    private final Database database;
    private final Ownership ownership;
    private final long world;
    private final Opening opening;
    private final ColumnLoader columns;

    private PostgresWorldStore(Database database, Ownership ownership, Height height, Opening opening) {
        this.database = database;
        this.ownership = ownership;
        this.world = ownership.world();
        this.opening = opening;
        this.columns = new ColumnLoader(database, world, height);
    }

    /** Takes the world over, and reads its state while the lock keeps earlier owners' writes out. */
    static PostgresWorldStore acquire(Database database, Sql sql, long world, UUID owner, Duration lease) {
        Ownership ownership = Ownership.take(sql, world, owner, lease);
        List<String> names = ContentRows.blockNames(sql, world);
        List<PackVersion> packs = ContentRows.packs(sql, world);
        Set<RecordKey> damaged = new HashSet<>();
        Map<RecordKey, Blob> records = RecordRows.readAll(sql, world, damaged);
        return sql.first(
                        "SELECT * FROM world JOIN world_state ON world_id = id WHERE id = ?",
                        row -> new PostgresWorldStore(
                                database,
                                ownership,
                                new Height(row.getInt("min_y"), row.getInt("max_y")),
                                new Opening(
                                        row.getLong("checkpoint_revision"),
                                        row.getLong("revision"),
                                        names,
                                        packs,
                                        records,
                                        damaged)),
                        world)
                .orElseThrow();
    }

    @Override
    public Opening opening() {
        return opening;
    }

    @Override
    public void recordContent(int firstNumber, List<String> newNames, List<PackVersion> packs) {
        database.inSeparateTransaction(sql -> {
            ownership.lock(sql);
            ContentRows.addBlockNames(sql, world, firstNumber, newNames);
            ContentRows.replacePacks(sql, world, packs);
            return true;
        });
    }

    @Override
    public List<Column> load(LongCollection columnKeys) {
        return columnKeys.isEmpty() ? List.of() : columns.load(columnKeys);
    }

    @Override
    public void commit(Commit commit) {
        // Encoded before a connection is taken.
        CommitStatement statement = new CommitStatement(ownership, commit);
        database.separately(statement::run);
    }

    @Override
    public void checkpoint(Checkpoint checkpoint) {
        columns.requireUndamaged(checkpoint);
        database.inSeparateTransaction(sql -> {
            inSlices(checkpoint.sections(), slice -> SectionRows.save(sql, world, slice));
            inSlices(checkpoint.droppedFields(), slice -> FieldRows.drop(sql, world, slice));
            inSlices(checkpoint.fields(), slice -> FieldRows.save(sql, world, slice));
            inSlices(checkpoint.droppedInventories(), slice -> InventoryRows.drop(sql, world, slice));
            inSlices(checkpoint.inventories(), slice -> InventoryRows.save(sql, world, slice));
            inSlices(checkpoint.droppedRecords(), slice -> RecordRows.drop(sql, world, slice));
            inSlices(List.copyOf(checkpoint.records().entrySet()), slice -> RecordRows.save(sql, world, slice));
            // The epoch is checked last, so that commits wait only for this statement and the flush after it.
            int moved = sql.update("""
                    UPDATE world_state SET checkpoint_revision = ?
                    WHERE world_id = ? AND epoch = ? AND ? BETWEEN checkpoint_revision AND revision
                    """, checkpoint.revision(), world, ownership.epoch(), checkpoint.revision());
            if (moved == 0) {
                throw ownership.refusal(sql, "A checkpoint at revision " + checkpoint.revision());
            }
            return true;
        });
    }

    /** Bounds the memory and the time of each statement. */
    private static <T> void inSlices(List<T> items, Consumer<List<T>> writer) {
        int sliceSize = 1000;
        for (int start = 0; start < items.size(); start += sliceSize) {
            writer.accept(items.subList(start, Math.min(items.size(), start + sliceSize)));
        }
    }

    @Override
    public List<ChangeSet> journal(long afterRevision, int limit, @Nullable CellBox touching) {
        return JournalRows.read(database, world, afterRevision, limit, touching);
    }

    @Override
    public Kept kept() {
        String query = """
                SELECT coalesce((SELECT min(revision) - 1 FROM journal WHERE world_id = ?), revision), revision
                FROM world_state WHERE world_id = ?
                """;
        return database.separately(
                        sql -> sql.first(query, row -> new Kept(row.getLong(1), row.getLong(2)), world, world))
                .orElseThrow(() -> new StoreException.Fenced("World " + world + " was deleted"));
    }

    @Override
    public List<StoredFields> searchFields(int block, FieldValues wanted, Field field, long afterPos, int limit) {
        return database.separately(sql -> FieldRows.search(sql, world, block, wanted, field, afterPos, limit));
    }

    @Override
    public LongList columnsHolding(IntSet blocks) {
        return columns.holding(blocks);
    }

    @Override
    public void release() {
        database.separately(ownership::release);
    }
}
