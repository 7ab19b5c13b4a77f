package dev.voxelyard.service.host;

import dev.voxelyard.engine.block.BlockTable;
import dev.voxelyard.engine.change.ChangeSet;
import org.jspecify.annotations.Nullable;

/**
 * The committed result of an operation.
 *
 * @param revision the world's revision just after it
 * @param changes null if it changed nothing
 * @param blocks names every cell in the result and the changes
 */
public record Outcome<T extends @Nullable Object>(
        T value, long revision, @Nullable ChangeSet changes, BlockTable blocks) {
    public long changedCells() {
        return changes == null ? 0 : changes.changedCells();
    }
}
