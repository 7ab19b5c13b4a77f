package dev.voxelyard.protocol.api;

import dev.voxelyard.engine.space.Pos;
import org.jspecify.annotations.Nullable;

/** One end of a move of items. */
public record SlotPlace(
        @Nullable Pos block,
        @Nullable Boolean screen,
        @Nullable Integer slot) {
    /** The player's own inventory. Without {@link #atSlot}, it means wherever the items fit. */
    public static SlotPlace own() {
        return new SlotPlace(null, null, null);
    }

    /** The inventory of a block within the player's reach. */
    public static SlotPlace inBlock(Pos pos) {
        return new SlotPlace(pos, null, null);
    }

    /** The inventory that the player's open screen shows. */
    public static SlotPlace onScreen() {
        return new SlotPlace(null, true, null);
    }

    public SlotPlace atSlot(int index) {
        return new SlotPlace(block, screen, index);
    }
}
