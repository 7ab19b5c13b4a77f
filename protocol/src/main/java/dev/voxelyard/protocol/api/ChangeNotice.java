package dev.voxelyard.protocol.api;

import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.Pos;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One change set, as far as it touches a subscription's box.
 *
 * @param cells the changed cells; empty if there are more than 4,096
 * @param from with {@code to}, the box that holds them if they are not listed
 */
public record ChangeNotice(
        long revision,
        String actor,
        List<CellChange> cells,
        @Nullable Pos from,
        @Nullable Pos to) {
    public ChangeNotice {
        cells = Objects.requireNonNullElse(cells, List.of());
    }

    /** The box to read again, if the changed cells are too many to list. */
    public Optional<CellBox> unlisted() {
        return from == null || to == null ? Optional.empty() : Optional.of(CellBox.of(from, to));
    }
}
