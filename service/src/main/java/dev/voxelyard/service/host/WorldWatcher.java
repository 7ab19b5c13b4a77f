package dev.voxelyard.service.host;

import dev.voxelyard.engine.block.BlockTable;
import dev.voxelyard.engine.change.ChangeSet;
import dev.voxelyard.engine.world.Signal;
import dev.voxelyard.service.api.ApiException;
import java.util.List;

/**
 * Hears what a world has committed, in order. Calls come one at a time, in the same order as the completions of the
 * world's operations, on a thread that the world needs back at once: hand the work on.
 */
public interface WorldWatcher {
    void committed(ChangeSet changes, BlockTable blocks);

    /** What an operation raised, after its change set if it has one. */
    default void signalled(List<Signal> signals) {}

    /** The world runs other packs from here on. */
    default void contentChanged(WorldContent content) {}

    /** Whether the world stays open for this watcher's sake. */
    default boolean keepsOpen() {
        return true;
    }

    /** The world closed, or lost its database. Nothing follows. */
    void closed(ApiException reason);
}
