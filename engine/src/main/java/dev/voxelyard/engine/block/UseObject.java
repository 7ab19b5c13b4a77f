package dev.voxelyard.engine.block;

import dev.voxelyard.engine.space.Hitbox;

/**
 * An active part of a block. Its actions are bits: 1 manipulates it, 2 opens the terminal, 4 the inventory.
 *
 * @param secondaryAction 0 if it has none
 * @param box where it lies, in shares of the block's size
 */
public record UseObject(
        String name, Effect effect, int supportedActions, int primaryAction, int secondaryAction, Hitbox box) {
    public static final int MANIPULATE = 1;
    public static final int OPEN_TERMINAL = 2;
    public static final int OPEN_INVENTORY = 4;

    /** What manipulating it does. */
    public enum Effect {
        NONE,
        DOOR,
        BUTTON
    }
}
