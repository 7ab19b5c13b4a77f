package dev.voxelyard.engine.audio;

/**
 * A sound file of a pack.
 *
 * @param version changes whenever the file's bytes do
 * @param seconds how long its samples last; more than 0
 * @param statesLength false for a recording whose container was left open, so that a player cannot know its end ahead
 */
public record AudioFile(
        String pack, String path, String version, boolean stereo, double seconds, boolean statesLength) {
    /** As {@code pack:path}. */
    public String name() {
        return pack + ":" + path;
    }
}
