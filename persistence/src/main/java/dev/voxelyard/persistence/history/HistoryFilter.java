package dev.voxelyard.persistence.history;

import dev.voxelyard.engine.space.CellBox;
import org.jspecify.annotations.Nullable;

/**
 * Which of a world's change sets are meant. Those that changed only records never are.
 *
 * @param since a revision, not included
 * @param until a revision, included
 * @param box if given, they must have changed a cell in it
 */
public record HistoryFilter(
        long world,
        long since,
        long until,
        @Nullable String actor,
        @Nullable CellBox box) {
    public HistoryFilter between(long newSince, long newUntil) {
        return new HistoryFilter(world, newSince, newUntil, actor, box);
    }
}
