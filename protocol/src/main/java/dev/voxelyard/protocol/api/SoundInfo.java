package dev.voxelyard.protocol.api;

import java.util.List;

/** A sound of a world's packs, and the files among which a play chooses. */
public record SoundInfo(String sound, List<Variant> variants) {
    /** One file, as {@code pack:path}, and its length in seconds. */
    public record Variant(String file, String url, boolean stereo, double duration) {}
}
