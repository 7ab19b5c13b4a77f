package dev.voxelyard.service.blocks;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.voxelyard.engine.change.ChangeSet;
import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.service.host.Outcome;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The reply to a write of cells. */
record Written(
        @Schema(description = "The world's revision after the write")
        long revision,

        @Schema(description = "How many cells changed, side effects included")
        long changed,

        @Schema(description = "Up to 1,000 of the changed cells. Batches leave it out")
        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Nullable
        List<ChangedCell> cells,

        @Schema(description = "For an interaction: whether a script took it")
        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Nullable
        Boolean handled,

        @Schema(description = "For a player who needs time to break the block: the seconds until a repeat breaks it")
        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Nullable
        Double remaining) {
    private static final int MAX_CELLS = 1000;

    static Written counting(Outcome<?> outcome) {
        return new Written(outcome.revision(), outcome.changedCells(), null, null, null);
    }

    static Written listing(Outcome<?> outcome, @Nullable Boolean handled) {
        ChangeSet changes = outcome.changes();
        CellBox bounds = changes == null ? null : changes.bounds();
        List<ChangedCell> cells = changes == null || bounds == null
                ? List.of()
                : ChangedCell.list(changes, outcome.blocks(), bounds, MAX_CELLS);
        return new Written(outcome.revision(), outcome.changedCells(), cells, handled, null);
    }

    Written withRemaining(@Nullable Double seconds) {
        return new Written(revision, changed, cells, handled, seconds);
    }
}
