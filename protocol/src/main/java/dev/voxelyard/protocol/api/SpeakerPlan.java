package dev.voxelyard.protocol.api;

import dev.voxelyard.engine.space.Vec3;

/** A sound to play. Without a position it is heard everywhere. */
public final class SpeakerPlan extends Members {
    private SpeakerPlan(String kind, String name) {
        put(kind, name);
    }

    /** One of a sound's variants, such as {@code steps/stone}. */
    public static SpeakerPlan sound(String name) {
        return new SpeakerPlan("sound", name);
    }

    /** A file, as {@code pack:path} or by its path alone. */
    public static SpeakerPlan stream(String file) {
        return new SpeakerPlan("stream", file);
    }

    /** {@code regular}, {@code ambient}, {@code music} or {@code ui}. */
    public SpeakerPlan channel(String channel) {
        put("channel", channel);
        return this;
    }

    public SpeakerPlan pos(Vec3 pos) {
        put("pos", pos);
        return this;
    }

    public SpeakerPlan velocity(Vec3 velocity) {
        put("velocity", velocity);
        return this;
    }

    public SpeakerPlan volume(double volume) {
        put("volume", volume);
        return this;
    }

    public SpeakerPlan pitch(double pitch) {
        put("pitch", pitch);
        return this;
    }

    public SpeakerPlan loop(boolean loop) {
        put("loop", loop);
        return this;
    }

    public SpeakerPlan paused(boolean paused) {
        put("paused", paused);
        return this;
    }

    /** Seconds into the file. */
    public SpeakerPlan time(double time) {
        put("time", time);
        return this;
    }
}
