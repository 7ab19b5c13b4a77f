package dev.voxelyard.engine.audio;

import dev.voxelyard.engine.world.BlockEvents;

/**
 * What stays the same for all of a speaker's life.
 *
 * @param player who caused the sound, or {@link BlockEvents#NO_PLAYER}
 * @param incidental whether it gives way to other sounds when the world is short of speakers
 */
public record Cue(SoundChannel channel, long player, boolean incidental) {
    public static Cue on(SoundChannel channel) {
        return new Cue(channel, BlockEvents.NO_PLAYER, false);
    }
}
