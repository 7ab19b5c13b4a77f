package dev.voxelyard.engine.audio;

import java.util.List;
import java.util.Optional;

/** The port to the sound files of a world's packs. */
public interface SoundLibrary {
    /** The files of a sound such as {@code steps/stone}; empty if there is no such sound. */
    List<AudioFile> variants(String sound);

    /** A file by {@code pack:path}, or by its path in the last pack that holds it. */
    Optional<AudioFile> file(String name);

    /** A sound, in a variant that is chosen at random. */
    default Optional<Track> sound(String name) {
        List<AudioFile> variants = variants(name);
        return variants.isEmpty()
                ? Optional.empty()
                : Optional.of(new Track(
                        name,
                        false,
                        variants.get(
                                java.util.concurrent.ThreadLocalRandom.current().nextInt(variants.size()))));
    }

    default Optional<Track> stream(String name) {
        return file(name).map(file -> new Track(name, true, file));
    }
}
