package dev.voxelyard.service.history;

import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.persistence.history.HistoryEntry;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One part of a world's history, newest first. */
record HistoryPage(
        List<HistoryItem> items,
        @Nullable String next,

        @Schema(description = "The oldest revision that the world still keeps")
        long oldestRevision) {
    /** One change set. Its count and its box are those of all its cells, whatever box was asked for. */
    record HistoryItem(long revision, Instant time, String actor, long changed, Pos from, Pos to) {
        static HistoryItem of(HistoryEntry entry) {
            return new HistoryItem(
                    entry.revision(),
                    entry.time(),
                    entry.actor(),
                    entry.changed(),
                    entry.bounds().min(),
                    entry.bounds().max());
        }
    }
}
