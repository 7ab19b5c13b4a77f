package dev.voxelyard.protocol.api;

import dev.voxelyard.engine.space.Vec3;
import org.jspecify.annotations.Nullable;

/**
 * A speaker at one moment. It has either a sound or a stream.
 *
 * @param file the file that plays, as {@code pack:path}
 * @param pos null for a sound without a place
 * @param playing whether neither it nor its channel is paused
 * @param time seconds into the file
 * @param player the player whose step or action made the sound
 * @param revision the world's, in the reply to a write
 */
public record SpeakerInfo(
        long id,
        @Nullable String sound,
        @Nullable String stream,
        String file,
        String url,
        boolean stereo,
        @Nullable Vec3 pos,
        Vec3 velocity,
        double volume,
        double pitch,
        String channel,
        boolean loop,
        boolean paused,
        boolean playing,
        double time,
        double duration,
        @Nullable Long player,
        @Nullable Long revision,
        @Nullable Long changed) {}
