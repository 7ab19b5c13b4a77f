package dev.voxelyard.engine.audio;

/**
 * One playing of a file. It was {@code time} seconds into the file when the {@link SpeakerClock} read {@code since},
 * and all later times follow from that, so a speaker costs nothing while it plays.
 *
 * @param held whether its channel is paused with the world
 */
public record Speaker(long id, Track track, Cue cue, Controls controls, boolean held, double time, long since) {
    private static final double NANOS_PER_SECOND = 1e9;

    public boolean isPlaying() {
        return !held && !controls.paused();
    }

    /** Seconds into the file at a reading of the clock. */
    public double timeAt(long now) {
        double played = isPlaying() ? time + (now - since) / NANOS_PER_SECOND * controls.pitch() : time;
        double length = track.file().seconds();
        return controls.loop() ? played % length : Math.min(played, length);
    }

    /** The nanoseconds left until it ends by itself, or {@link Long#MAX_VALUE} if as it stands it never will. */
    public long nanosLeft(long now) {
        if (controls.loop() || !isPlaying()) {
            return Long.MAX_VALUE;
        }
        return (long) Math.ceil((track.file().seconds() - timeAt(now)) / controls.pitch() * NANOS_PER_SECOND);
    }

    Speaker with(Controls changed, long now) {
        return new Speaker(id, track, cue, changed, held, timeAt(now), now);
    }

    Speaker with(Track changed, long now) {
        return new Speaker(id, changed, cue, controls, held, timeAt(now), now);
    }

    Speaker withWorldPaused(boolean paused, long now) {
        return new Speaker(id, track, cue, controls, paused && cue.channel().pausesWithWorld(), timeAt(now), now);
    }

    Speaker seekedTo(double seconds, long now) {
        return new Speaker(id, track, cue, controls, held, Controls.clamp(seconds, 0, Float.MAX_VALUE, 0), now);
    }
}
