package dev.voxelyard.engine.screen;

import dev.voxelyard.engine.space.Pos;
import org.jspecify.annotations.Nullable;

/**
 * What a player has open.
 *
 * @param layout null for the player's own inventory alone
 * @param inventory the id of the one that the layout shows, or {@link Inventory#NO_ID}
 * @param playerInventory whether the player's own is shown beside it
 */
public record Screen(
        @Nullable Layout layout, long inventory, @Nullable Source source, boolean playerInventory, Workings workings) {
    /** The block that a screen belongs to: its origin and its number. */
    public record Source(Pos pos, int block) {}
}
