package dev.voxelyard.engine.world;

/**
 * The port through which a world tells scripts about its blocks. Calls come on the world's writer, in the middle of
 * the operation that causes them, and a handler may edit the world in turn.
 */
public interface BlockEvents {
    /** The player of an event that no player caused. */
    long NO_PLAYER = -1;

    /** Handles nothing. */
    BlockEvents NONE = new BlockEvents() {};

    /** Whether a block type has a handler for {@link #updated}. The world asks when it is given these events. */
    default boolean handlesUpdates(int block) {
        return false;
    }

    /** A neighbour of the cell was written. */
    default void updated(int block, int x, int y, int z) {}

    /** The block is about to be placed over; it is still there. */
    default void replaced(int block, int x, int y, int z, long player) {}

    default void placed(int block, int x, int y, int z, long player) {}

    /** A player starts to break the block. */
    default void breaking(int block, int x, int y, int z, long player) {}

    /** The block was broken; its cell is air already. */
    default void broken(int block, int x, int y, int z, long player) {}

    /** A player uses the block. True if a handler took the action. */
    default boolean interacted(int block, int x, int y, int z, long player) {
        return false;
    }
}
