package dev.voxelyard.content.voxelcore;

import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A block or item while packs are still loading, since a later pack may override it. A file is applied to a copy, so
 * one that fails halfway leaves no trace.
 *
 * @param <S> the engine's settings, which a child copies from its parent at the moment when it loads
 */
final class Draft<S> {
    final String name;

    /** The pack whose file first named it. */
    final String pack;

    S settings;
    WrittenProperties written = WrittenProperties.NONE;
    final Set<String> tags = new LinkedHashSet<>();

    @Nullable
    String parent;

    /** How many ancestors it has. */
    int generation;

    /** The bytes of all the files that went into it; 0 for an automatic item that no file has touched. */
    long weight;

    Draft(String name, String pack, S settings) {
        this.name = name;
        this.pack = pack;
        this.settings = settings;
    }

    Draft<S> copy() {
        Draft<S> copy = new Draft<>(name, pack, settings);
        copy.written = written;
        copy.tags.addAll(tags);
        copy.parent = parent;
        copy.generation = generation;
        copy.weight = weight;
        return copy;
    }
}
