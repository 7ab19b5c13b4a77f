package dev.voxelyard.client.items;

/**
 * One slot.
 *
 * @param onScreen whether it is among those that the open screen shows, and not the player's own
 */
public record SlotPlace(boolean onScreen, int index) {}
