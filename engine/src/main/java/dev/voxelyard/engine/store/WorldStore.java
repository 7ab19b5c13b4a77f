package dev.voxelyard.engine.store;

import dev.voxelyard.engine.change.Blob;
import dev.voxelyard.engine.change.ChangeSet;
import dev.voxelyard.engine.change.RecordKey;
import dev.voxelyard.engine.field.Field;
import dev.voxelyard.engine.field.FieldValues;
import dev.voxelyard.engine.grid.Column;
import dev.voxelyard.engine.space.CellBox;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.longs.LongCollection;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One world's storage, as its owner sees it. Each write checks the owner's epoch in its own transaction. */
public interface WorldStore {
    /** What the world held when it was acquired. */
    Opening opening();

    /** Adds block names, numbered from {@code firstNumber}, and records the pack versions that the world runs. */
    void recordContent(int firstNumber, List<String> newNames, List<PackVersion> packs);

    /**
     * The stored ones among some columns, with their fields and inventories. A section of which any row cannot be read
     * is {@link Column#markDamaged marked}.
     */
    List<Column> load(LongCollection columnKeys);

    /** Writes all of a commit in one transaction and renews the lease. An empty commit only renews it. */
    void commit(Commit commit);

    /** Writes all of a checkpoint in one transaction. Commits may run meanwhile, and must not wait long for it. */
    void checkpoint(Checkpoint checkpoint);

    /**
     * The change sets after a revision, in order: at least one if there are any, and at most {@code limit} or a few
     * megabytes. It stops before a damaged one, and throws {@link StoreException.Damaged} if that is the first.
     *
     * @param touching if given, change sets whose bounds miss this box are left out
     */
    List<ChangeSet> journal(long afterRevision, int limit, @Nullable CellBox touching);

    /** What the journal holds now. Its oldest change sets may be pruned at any time, up to the checkpoint. */
    Kept kept();

    /**
     * Checkpointed fields of one block type, in the order of their packed positions: the next {@code limit} rows after
     * {@code afterPos} that may have the wanted value. It gives every row in another layout than {@code wanted}'s, and
     * may give more; the caller compares.
     *
     * @param wanted holds the value to look for in {@code field}
     */
    List<StoredFields> searchFields(int block, FieldValues wanted, Field field, long afterPos, int limit);

    /** The keys of the stored columns that hold any of some block numbers. */
    LongList columnsHolding(IntSet blocks);

    /** Ends the lease, so that the next owner need not wait. */
    void release();

    /**
     * The reach of a journal.
     *
     * @param since it holds every change set after this revision
     * @param revision the world's
     */
    record Kept(long since, long revision) {
        /** The oldest change set; the world's revision if the journal is empty. */
        public long oldest() {
            return Math.min(since + 1, revision);
        }
    }

    /**
     * The state of a world apart from its columns, as of its last checkpoint.
     *
     * @param revision the last change set in the journal
     * @param blockNames by number
     * @param packs the versions that the world last ran, in load order; empty before it first opens
     * @param damagedRecords those that cannot be read, and so are not among {@code records}
     */
    record Opening(
            long checkpointRevision,
            long revision,
            List<String> blockNames,
            List<PackVersion> packs,
            Map<RecordKey, Blob> records,
            Set<RecordKey> damagedRecords) {}
}
