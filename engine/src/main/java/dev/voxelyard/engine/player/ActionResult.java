package dev.voxelyard.engine.player;

import org.jspecify.annotations.Nullable;

/**
 * What came of a player's action.
 *
 * @param reason why nothing was done
 * @param seconds how long the block takes to break
 * @param remaining how much of that is left
 */
public record ActionResult(
        Kind kind,
        @Nullable String reason,
        @Nullable Double seconds,
        @Nullable Double remaining) {
    public static ActionResult of(Kind kind) {
        return new ActionResult(kind, null, null, null);
    }

    public static ActionResult none(String reason) {
        return new ActionResult(Kind.NONE, reason, null, null);
    }

    /** The outcomes of all actions. */
    public enum Kind {
        NONE,
        /** A script took the action. */
        HANDLED,
        PLACED,
        BREAKING,
        BROKEN,
        PICKED
    }
}
