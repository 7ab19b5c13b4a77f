package dev.voxelyard.protocol.api;

import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.Pos;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A world's settings and revision.
 *
 * @param visibility {@code public} or {@code private}
 * @param keepLoaded the boxes that stay in memory and always tick
 * @param spawn where a first visitor stands; null in a list
 */
public record WorldInfo(
        String name,
        List<String> packs,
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
        @Nullable Pos spawn) {}
