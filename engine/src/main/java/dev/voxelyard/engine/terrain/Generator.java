package dev.voxelyard.engine.terrain;

import dev.voxelyard.engine.grid.Column;
import dev.voxelyard.engine.space.Pos;

/**
 * Makes a world's columns. It is a pure function of the seed and the position, and many threads call it at once. A
 * column is stored only when it first changes, so what a named generator makes must never change.
 */
public interface Generator {
    Column generate(int cx, int cz);

    /** The climate at a cell's x and z, which clients tint foliage by. */
    default Climate climate(int x, int z) {
        return Climate.TEMPERATE;
    }

    /** Where a first visitor stands: the lowest free cell above dry ground near the origin. */
    Pos spawn();
}
