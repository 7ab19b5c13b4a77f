package dev.voxelyard.engine.block;

/**
 * A block's own inventory.
 *
 * @param slots 0 for a block without one
 * @param layout the full name of the screen that shows it
 */
public record Container(int slots, String layout) {}
