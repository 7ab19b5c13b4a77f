package dev.voxelyard.engine.change;

import org.jspecify.annotations.Nullable;

/** One record, before and after; null where it does not exist. */
public record RecordChange(
        RecordKey key, @Nullable Blob before, @Nullable Blob after) {
    long heapBytes() {
        return 128L + (before == null ? 0 : before.size()) + (after == null ? 0 : after.size());
    }
}
