package dev.voxelyard.scripting.voxelcore.world;

import java.nio.ByteBuffer;

/**
 * A world's time, which passes only while the world ticks.
 *
 * @param dayTime from 0 up to 1: 0 is midnight and 0.5 is noon
 * @param speed at 1, a day takes {@link #SECONDS_PER_DAY}
 * @param totalSeconds how long the world has ticked, whatever the speed
 */
public record WorldTime(double dayTime, double speed, double totalSeconds) {
    public static final double SECONDS_PER_DAY = 1440;

    /** A new world's: ten in the morning. */
    public static final WorldTime START = new WorldTime(10.0 / 24, 1, 0);

    private static final byte VERSION = 1;
    private static final int BYTES = 1 + 3 * Double.BYTES;

    public WorldTime {
        dayTime -= Math.floor(dayTime);
    }

    public boolean isDay() {
        return dayTime >= 0.333 && dayTime <= 0.833;
    }

    WorldTime after(double seconds) {
        return new WorldTime(dayTime + seconds * speed / SECONDS_PER_DAY, speed, totalSeconds + seconds);
    }

    /** The stored form: a version byte, then the three numbers. */
    byte[] toBytes() {
        return ByteBuffer.allocate(BYTES)
                .put(VERSION)
                .putDouble(dayTime)
                .putDouble(speed)
                .putDouble(totalSeconds)
                .array();
    }

    static WorldTime fromBytes(byte[] bytes) {
        ByteBuffer buffer = ByteBuffer.wrap(bytes);
        if (bytes.length != BYTES || buffer.get() != VERSION) {
            throw new IllegalStateException("The world's time is stored in a format that this version does not know");
        }
        return new WorldTime(buffer.getDouble(), buffer.getDouble(), buffer.getDouble());
    }
}
