package dev.voxelyard.protocol.api;

import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.Pos;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A world's settings and revision.
 *
 * @param ownPacks the packs that it runs in the version that was imported with it, not the server's
 * @param visibility {@code public} or {@code private}
 * @param keepLoaded the boxes that stay in memory and always tick
 * @param spawn where a first visitor stands; null in a list
 * @param notes in the reply to a fork or an import: what was installed, or left out
 */
public record WorldInfo(
        String name,
        List<String> packs,
        List<String> ownPacks,
        String generator,
        long seed,
        String visibility,
        int minY,
        int maxY,
        String grid,
        boolean paused,
        List<CellBox> keepLoaded,
        Instant created,
        long revision,
        @Nullable Pos spawn,
        List<String> notes) {
    public WorldInfo {
        notes = Objects.requireNonNullElse(notes, List.of());
    }
}
