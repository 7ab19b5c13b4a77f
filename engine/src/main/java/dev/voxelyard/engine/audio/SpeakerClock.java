package dev.voxelyard.engine.audio;

/** The port to the time that speakers run on. */
public interface SpeakerClock {
    /** A monotonic reading. */
    long nanos();

    /**
     * Asks for a call of {@link Speakers#expire} after a time, in place of any that was asked for before. A clock
     * that never calls only delays the news: an ended speaker is gone by the time that anyone looks for it.
     *
     * @param nanos {@link Long#MAX_VALUE} for no call
     */
    default void wakeAfter(long nanos) {}
}
