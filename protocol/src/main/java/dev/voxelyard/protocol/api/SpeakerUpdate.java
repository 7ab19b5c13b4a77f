package dev.voxelyard.protocol.api;

import dev.voxelyard.engine.space.Vec3;

/** Changes to a speaker. What is not set stays. */
public final class SpeakerUpdate extends Members {

    public SpeakerUpdate pos(Vec3 pos) {
        put("pos", pos);
        return this;
    }

    public SpeakerUpdate velocity(Vec3 velocity) {
        put("velocity", velocity);
        return this;
    }

    public SpeakerUpdate volume(double volume) {
        put("volume", volume);
        return this;
    }

    public SpeakerUpdate pitch(double pitch) {
        put("pitch", pitch);
        return this;
    }

    public SpeakerUpdate loop(boolean loop) {
        put("loop", loop);
        return this;
    }

    public SpeakerUpdate paused(boolean paused) {
        put("paused", paused);
        return this;
    }

    /** Seconds into the file. */
    public SpeakerUpdate time(double time) {
        put("time", time);
        return this;
    }
}
