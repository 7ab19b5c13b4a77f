package dev.voxelyard.service.history;

import dev.voxelyard.engine.history.Undo;
import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.service.host.Outcome;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** What a rollback did, or would do. */
record RolledBack(
        @Schema(description = "The world's revision after the call")
        long revision,

        @Schema(description = "How many cells are restored") long changed,

        @Schema(
                description =
                        "How many cells are left alone, because they have changed since or an extended block would be cut")
        long skipped,

        @Schema(description = "How many change sets were selected")
        long changeSets,

        @Schema(description = "In how many of the restored cells the items change")
        long inventories,

        @Schema(description = "With 'to': the box around the restored cells. Null if there are none") @Nullable
        Pos from,

        @Nullable Pos to,
        boolean dryRun) {
    static RolledBack of(Outcome<Undo.Summary> outcome, boolean dryRun) {
        Undo.Summary summary = outcome.value();
        CellBox bounds = summary.bounds();
        return new RolledBack(
                outcome.revision(),
                summary.restored(),
                summary.skipped(),
                summary.changeSets(),
                summary.inventories(),
                bounds == null ? null : bounds.min(),
                bounds == null ? null : bounds.max(),
                dryRun);
    }
}
