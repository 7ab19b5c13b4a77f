package dev.voxelyard.engine.player;

import dev.voxelyard.engine.space.Pos;

/** The port to the scripts that players' actions run, beside those of blocks and entities. Calls do not throw. */
public interface PlayerEvents {
    PlayerEvents NONE = new PlayerEvents() {};

    /** The type of entity that a present player gets; empty for none. */
    default String entityType() {
        return "";
    }

    default void ticked(long player) {}

    /** A socket has joined the player. */
    default void connected(long player) {}

    /** The time to break a block with an item in hand, given what the block's and the item's definitions make it. */
    default double breakingSeconds(int cell, String item, double defined) {
        return defined;
    }

    /** An item is used on no block. Here and below, true means that a handler took the action. */
    default boolean used(String item, long player) {
        return false;
    }

    default boolean usedOn(String item, Target.OnBlock target, long player) {
        return false;
    }

    /** The player is about to hit a block with an item. */
    default boolean breaksWith(String item, Pos origin, long player) {
        return false;
    }

    /**
     * Runs {@code destruct} once, and drops the block's loot unless the handlers of its breaking did.
     *
     * @return false if the scripts have no way to drop loot
     */
    default boolean harvest(int block, Pos origin, Runnable destruct) {
        destruct.run();
        return false;
    }
}
