package dev.voxelyard.protocol.api;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The reply to a write of cells.
 *
 * @param changed how many cells changed, side effects included
 * @param cells up to 1,000 of them; empty for a batch
 * @param handled for an interaction: whether a script took it
 * @param remaining for a player who needs time to break the block: the seconds until a repeat breaks it
 */
public record WriteResult(
        long revision,
        long changed,
        List<CellChange> cells,
        @Nullable Boolean handled,
        @Nullable Double remaining) {
    public WriteResult {
        cells = Objects.requireNonNullElse(cells, List.of());
    }
}
