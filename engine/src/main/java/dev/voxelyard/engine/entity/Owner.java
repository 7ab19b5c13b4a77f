package dev.voxelyard.engine.entity;

import dev.voxelyard.engine.world.BlockEvents;

/**
 * The player whose body an entity is.
 *
 * @param name is shown above the entity
 * @param drives whether the player's moves place the entity, so that physics leaves it alone
 */
public record Owner(long player, String name, boolean drives) {
    public static final Owner NONE = new Owner(BlockEvents.NO_PLAYER, "", false);

    public Owner {
        name = Bounds.name(name);
    }

    public boolean exists() {
        return player != BlockEvents.NO_PLAYER;
    }
}
