package dev.voxelyard.service.history;

import dev.voxelyard.engine.space.Pos;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** The parameters of the history's operations. */
final class HistoryRequests {
    static final String SINCE = "Only the change sets after this revision";
    static final String UNTIL = "Only the change sets up to this revision";
    static final String AFTER = "Only the change sets after this time";
    static final String BEFORE = "Only the change sets before this time";
    static final String ACTOR = "Only the change sets of this actor: a token's name, or a word such as tick";

    private HistoryRequests() {}

    record ListHistory(
            @Nullable Pos from,
            @Nullable Pos to,
            @Nullable String actor,
            @Nullable Long since,
            @Nullable Long until,
            @Nullable Instant after,
            @Nullable Instant before,
            @Nullable Integer limit,
            @Nullable String cursor)
            implements Selection {}

    record RollBack(
            @Schema(description = "The one change set to undo. Without it, 'since' or 'after' is needed") @Nullable
            Long revision,

            @Schema(description = "With 'to': only the cells in this box") @Nullable
            Pos from,

            @Nullable Pos to,
            @Schema(description = ACTOR) @Nullable String actor,
            @Schema(description = SINCE) @Nullable Long since,
            @Schema(description = UNTIL) @Nullable Long until,
            @Schema(description = AFTER) @Nullable Instant after,
            @Schema(description = BEFORE) @Nullable Instant before,

            @Schema(description = "If true, the reply is a preview, and nothing changes") @Nullable
            Boolean dryRun)
            implements Selection {}
}
