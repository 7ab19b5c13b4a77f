package dev.voxelyard.protocol.api;

import dev.voxelyard.engine.space.Pos;
import org.jspecify.annotations.Nullable;

/**
 * What a rollback did, or would do.
 *
 * @param changed how many cells are restored
 * @param skipped how many are left alone, because they have changed since or an extended block would be cut
 * @param changeSets how many change sets were picked
 * @param inventories in how many of the restored cells the items change
 * @param from with {@code to}, the box around the restored cells; null if there are none
 */
public record RollbackResult(
        long revision,
        long changed,
        long skipped,
        long changeSets,
        long inventories,
        @Nullable Pos from,
        @Nullable Pos to,
        boolean dryRun) {}
