package dev.voxelyard.protocol.api;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a player's action did.
 *
 * @param result {@code handled}, {@code placed}, {@code breaking}, {@code broken}, {@code picked} or {@code none}
 * @param reason why it is {@code none}
 * @param seconds while breaking: the whole time that the block takes
 * @param remaining while breaking: the seconds until another hit breaks it
 */
public record PlayerActionResult(
        String result,
        @Nullable String reason,
        @Nullable Double seconds,
        @Nullable Double remaining,
        PlayerInfo.@Nullable Target target,
        long revision,
        long changed,
        List<CellChange> cells) {}
