package dev.voxelyard.engine.block;

/**
 * A block's own inventory.
 *
 * @param slots 0 for a block without one
 * @param layout the full name of the screen that shows it
 * @param opensOnUse whether using the block shows its slots, where no script takes the click
 */
public record Container(int slots, String layout, boolean opensOnUse) {
    public Container(int slots, String layout) {
        this(slots, layout, false);
    }
}
