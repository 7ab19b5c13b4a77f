package dev.voxelyard.scripting.voxelcore.block;

import dev.voxelyard.scripting.voxelcore.runtime.ScriptEvent;

/** The events of a block's script. */
enum BlockEvent implements ScriptEvent {
    UPDATE(".update"),
    RANDOM_UPDATE(".randupdate"),
    BREAKING(".breaking"),
    BROKEN(".broken"),
    PLACED(".placed"),
    REPLACED(".replaced"),
    INTERACT(".interact"),
    BLOCK_TICK(".blocktick"),
    BLOCKS_TICK(".blockstick"),
    BLOCK_PRESENT(".blockpresent"),
    BLOCK_REMOVED(".blockremoved");

    private final String suffix;

    BlockEvent(String suffix) {
        this.suffix = suffix;
    }

    @Override
    public String suffix() {
        return suffix;
    }
}
