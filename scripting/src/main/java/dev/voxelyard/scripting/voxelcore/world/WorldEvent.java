package dev.voxelyard.scripting.voxelcore.world;

import dev.voxelyard.scripting.voxelcore.runtime.ScriptEvent;
import java.util.Locale;

/** The events of a pack's {@code world.lua}. */
public enum WorldEvent implements ScriptEvent {
    WORLD_OPEN,
    WORLD_TICK,
    WORLD_SAVE,
    WORLD_QUIT,
    BLOCK_PLACED,
    BLOCK_BREAKING,
    BLOCK_BROKEN,
    BLOCK_REPLACED,
    BLOCK_INTERACT,
    PLAYER_TICK,
    CHUNK_PRESENT,
    CHUNK_REMOVE,
    INVENTORY_OPEN,
    INVENTORY_CLOSED,
    ENTITY_SPAWN,
    ENTITY_DESPAWN;

    @Override
    public String suffix() {
        return ":." + name().replace("_", "").toLowerCase(Locale.ROOT);
    }

    /** Whether it is raised on the bus even for a pack whose script has no such handler. */
    boolean isAlwaysRaised() {
        return name().startsWith("WORLD_");
    }
}
