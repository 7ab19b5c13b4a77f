package dev.voxelyard.client.audio;

import dev.voxelyard.engine.audio.SoundChannel;
import dev.voxelyard.engine.space.Vec3;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * A speaker as the server last told of it.
 *
 * @param streamed whether its file is decoded as it plays
 * @param pos null for a sound that is heard alike everywhere
 * @param time seconds into the file, when the server told
 */
record Playback(
        long id,
        String url,
        boolean streamed,
        @Nullable Vec3 pos,
        Vec3 velocity,
        double volume,
        double pitch,
        SoundChannel channel,
        boolean loop,
        boolean playing,
        double time) {

    /** A sound that does not loop may start this late and still be played whole, as when its file is first fetched. */
    private static final double GRACE_SECONDS = 1.5;

    /** Reads a notification. Numbers are brought within range, and an unknown channel counts as the regular one. */
    static Playback of(JsonNode speaker) {
        return new Playback(
                speaker.path("id").asLong(),
                speaker.path("url").asString(),
                speaker.hasNonNull("stream"),
                speaker.hasNonNull("pos") ? vector(speaker.path("pos")) : null,
                vector(speaker.path("velocity")),
                clamp(speaker.path("volume").asDouble(1), 0, 1),
                clamp(speaker.path("pitch").asDouble(1), 1.0 / 16, 16),
                SoundChannel.named(speaker.path("channel").asString("")).orElse(SoundChannel.REGULAR),
                speaker.path("loop").asBoolean(false),
                speaker.path("playing").asBoolean(true),
                clamp(speaker.path("time").asDouble(0), 0, Integer.MAX_VALUE));
    }

    /** Where to start some seconds after the server told. For a loop it may lie past the file's end. */
    double timeAfter(double elapsed) {
        return loop || elapsed >= GRACE_SECONDS ? time + elapsed * pitch : time;
    }

    private static Vec3 vector(JsonNode array) {
        return new Vec3(coordinate(array.path(0)), coordinate(array.path(1)), coordinate(array.path(2)));
    }

    /** OpenAL refuses what is no finite float. */
    private static double coordinate(JsonNode number) {
        return clamp(number.asDouble(0), -1e9, 1e9);
    }

    private static double clamp(double value, double least, double most) {
        return value >= least ? Math.min(value, most) : least;
    }
}
