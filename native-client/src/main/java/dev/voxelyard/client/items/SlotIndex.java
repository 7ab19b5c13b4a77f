package dev.voxelyard.client.items;

import dev.voxelyard.protocol.api.SlotPlace;

/**
 * One slot.
 *
 * @param onScreen whether it is among those that the open screen shows, and not the player's own
 */
public record SlotIndex(boolean onScreen, int index) {
    SlotPlace onWire() {
        return (onScreen ? SlotPlace.onScreen() : SlotPlace.own()).atSlot(index);
    }
}
