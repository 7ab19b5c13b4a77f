package dev.voxelyard.engine.terrain;

import dev.voxelyard.engine.grid.Column;
import dev.voxelyard.engine.space.Pos;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Makes a world's columns. It is a pure function of the seed and the position, and many threads call it at once. A
 * column is stored only when it first changes, so what a built-in generator makes must never change.
 */
public interface Generator {
    /** A pack's generator may fail with a {@link GeneratorFailure}. */
    Column generate(int cx, int cz);

    /** The climate at a cell's x and z, which clients tint foliage by. */
    default Climate climate(int x, int z) {
        return Climate.TEMPERATE;
    }

    /** Whether {@link #sketch} knows the land. If not, only columns that someone has visited can be seen from afar. */
    default boolean sketches() {
        return false;
    }

    /** A close guess at the surface of one place, for far less than its column costs; null where there is none. */
    default @Nullable Sketch sketch(int x, int z) {
        return null;
    }

    /** Where a first visitor stands: the lowest free cell above dry ground near the origin. */
    Pos spawn();

    /** Whether it is a pack's, so that it may be slow, may fail, and changes with the packs' versions. */
    default boolean isFromPack() {
        return false;
    }

    /** Why it could not make the column of its spawn, if it could not. */
    default Optional<GeneratorFailure> fault() {
        return Optional.empty();
    }

    /** About how much memory it holds. */
    default long heapBytes() {
        return 0;
    }

    /** Ends the work that is under way, since its world has closed. */
    default void stop() {}
}
