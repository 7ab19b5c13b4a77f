package dev.voxelyard.engine.audio;

/**
 * What a speaker plays.
 *
 * @param name the sound or stream, as it was asked for
 */
public record Track(String name, boolean isStream, AudioFile file) {
    /** In seconds, or 0 if it is unknown. A sound is read whole, so only a stream's can be. */
    public double duration() {
        return isStream && !file.statesLength() ? 0 : file.seconds();
    }
}
