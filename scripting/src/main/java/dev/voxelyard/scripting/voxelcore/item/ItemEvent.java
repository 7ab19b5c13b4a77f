package dev.voxelyard.scripting.voxelcore.item;

import dev.voxelyard.scripting.voxelcore.runtime.ScriptEvent;

/** The events of an item's script. */
public enum ItemEvent implements ScriptEvent {
    /** With the player. */
    USE(".use"),
    /** With x, y, z, the player and the normal. */
    USE_ON_BLOCK(".useon"),
    /** With x, y, z and the player. */
    BLOCK_BREAK_BY(".blockbreakby");

    private final String suffix;

    ItemEvent(String suffix) {
        this.suffix = suffix;
    }

    @Override
    public String suffix() {
        return suffix;
    }
}
