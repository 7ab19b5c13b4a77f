package dev.voxelyard.service.view;

import dev.voxelyard.engine.space.ColumnKey;
import dev.voxelyard.service.host.MemoryBudget;
import dev.voxelyard.service.host.WorldContent;
import java.util.concurrent.Executor;
import java.util.concurrent.ScheduledExecutorService;
import java.util.function.Function;

/**
 * What all scenes share.
 *
 * @param pool runs the scenes' serial executors
 * @param assets gives the hash of the models and atlas that are baked for a world's content
 * @param maxCoordinate how far x and z may lie from zero
 * @param maxBacklogBytes the most change sets, in bytes of heap, that may wait for one scene
 */
record SceneServices(
        Executor pool,
        ScheduledExecutorService timer,
        MemoryBudget budget,
        Function<WorldContent, String> assets,
        int maxCoordinate,
        long maxBacklogBytes) {

    /** Whether any cell of a column lies within the world's limits. */
    boolean isInWorld(long key) {
        int min = -maxCoordinate >> 4;
        int max = maxCoordinate >> 4;
        return Math.min(ColumnKey.x(key), ColumnKey.z(key)) >= min
                && Math.max(ColumnKey.x(key), ColumnKey.z(key)) <= max;
    }
}
