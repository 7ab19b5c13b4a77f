package dev.voxelyard.engine.block;

import org.jspecify.annotations.Nullable;

/**
 * How the loot of a block reaches the player who broke it.
 *
 * @param direct whether it goes straight into the inventory while that has room
 * @param mass that of what is dropped, which is thrown up the higher the lighter it is; null to let it just fall
 */
public record Debris(boolean direct, @Nullable Double mass) {
    public static final Debris DEFAULT = new Debris(false, null);
}
