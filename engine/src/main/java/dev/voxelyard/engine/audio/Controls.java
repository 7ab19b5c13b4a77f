package dev.voxelyard.engine.audio;

import dev.voxelyard.engine.space.Vec3;
import org.jspecify.annotations.Nullable;

/**
 * What can be set on a speaker, apart from its time. Any number is taken, and brought into a range that clients can
 * play without harm to ears or audio graphs.
 *
 * @param pos null for a sound without a place
 */
public record Controls(@Nullable Vec3 pos, Vec3 velocity, double volume, double pitch, boolean loop, boolean paused) {
    /** The rates at which browsers play a media element. */
    public static final double MIN_PITCH = 0.0625;

    public static final double MAX_PITCH = 16;
    public static final double MAX_COORDINATE = 1e9;
    public static final Controls DEFAULT = new Controls(null, new Vec3(0, 0, 0), 1, 1, false, false);

    public Controls {
        pos = pos == null ? null : finite(pos);
        velocity = finite(velocity);
        volume = clamp(volume, 0, 1, 0);
        pitch = clamp(pitch, MIN_PITCH, MAX_PITCH, 1);
    }

    public Controls withPos(@Nullable Vec3 value) {
        return new Controls(value, velocity, volume, pitch, loop, paused);
    }

    public Controls withVelocity(Vec3 value) {
        return new Controls(pos, value, volume, pitch, loop, paused);
    }

    public Controls withVolume(double value) {
        return new Controls(pos, velocity, value, pitch, loop, paused);
    }

    public Controls withPitch(double value) {
        return new Controls(pos, velocity, volume, value, loop, paused);
    }

    public Controls withLoop(boolean value) {
        return new Controls(pos, velocity, volume, pitch, value, paused);
    }

    public Controls withPaused(boolean value) {
        return new Controls(pos, velocity, volume, pitch, loop, value);
    }

    static double clamp(double value, double least, double most, double forNaN) {
        return Double.isNaN(value) ? forNaN : Math.max(least, Math.min(most, value));
    }

    private static Vec3 finite(Vec3 vector) {
        return new Vec3(finite(vector.x()), finite(vector.y()), finite(vector.z()));
    }

    private static double finite(double coordinate) {
        return clamp(coordinate, -MAX_COORDINATE, MAX_COORDINATE, 0);
    }
}
