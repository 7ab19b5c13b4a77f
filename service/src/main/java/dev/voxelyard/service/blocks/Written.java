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
        Boolean handled) {

    private static final int MAX_CELLS = 1000;

    static Written counting(Outcome<?> outcome) {
        return new Written(outcome.revision(), outcome.changedCells(), null, null);
    }

    static Written listing(Outcome<?> outcome, @Nullable Boolean handled) {
        ChangeSet changes = outcome.changes();
        CellBox bounds = changes == null ? null : changes.bounds();
        List<ChangedCell> cells = changes == null || bounds == null
                ? List.of()
                : ChangedCell.list(changes, outcome.blocks(), bounds, MAX_CELLS);
        return new Written(outcome.revision(), outcome.changedCells(), cells, handled);
    }
}
