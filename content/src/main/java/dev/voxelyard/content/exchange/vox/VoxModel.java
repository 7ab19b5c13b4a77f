package dev.voxelyard.content.exchange.vox;

import dev.voxelyard.engine.space.Pos;

/**
 * A model's box, and where its voxels lie in the file. Each is four bytes: x, y, z and a colour index.
 *
 * @param size along the file's axes
 */
record VoxModel(Pos size, long offset, long voxels) {
    /** What the one byte of a coordinate reaches. */
    static final int MAX_SIDE = 256;
}
