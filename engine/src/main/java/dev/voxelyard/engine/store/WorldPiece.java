package dev.voxelyard.engine.store;

import dev.voxelyard.engine.change.Blob;
import dev.voxelyard.engine.change.ChangeSet;
import dev.voxelyard.engine.change.RecordKey;

/** One stored thing of a world, on its way to a copy. Change sets come in the order of their revisions. */
public sealed interface WorldPiece {
    /** Says that a column is stored, and so is not generated. */
    record OfColumn(int sx, int sz) implements WorldPiece {}

    record OfSection(Checkpoint.DirtySection at) implements WorldPiece {}

    record OfFields(StoredFields fields) implements WorldPiece {}

    record OfInventory(StoredInventory inventory) implements WorldPiece {}

    record OfRecord(RecordKey key, Blob value) implements WorldPiece {}

    /** A damaged record that stays closed in the copy, since doing without it would cause harm. */
    record OfClosedRecord(RecordKey key) implements WorldPiece {}

    record OfChangeSet(ChangeSet changes) implements WorldPiece {}
}
