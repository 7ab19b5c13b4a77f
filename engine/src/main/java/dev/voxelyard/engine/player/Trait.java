package dev.voxelyard.engine.player;

/** A switch of a player's {@link Profile}. */
public enum Trait {
    FLIGHT(1),
    NOCLIP(2),
    INFINITE_ITEMS(4),
    INSTANT_DESTRUCTION(8),
    /** It has no entity, and cannot move or act. */
    SUSPENDED(16),
    /** While it is present, the columns around it tick. */
    LOADING_CHUNKS(32);

    /** As stored. */
    final int bit;

    Trait(int bit) {
        this.bit = bit;
    }
}
