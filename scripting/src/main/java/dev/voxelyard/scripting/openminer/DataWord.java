package dev.voxelyard.scripting.openminer;

import dev.voxelyard.engine.block.Cell;

/**
 * The layout of a block's data as mods see it: from the low end, its rotation, its state, then bits of its own. A cell
 * keeps the rotation as its rotation, and the rest as its user bits.
 */
public record DataWord(int rotationBits, int stateBits) {
    /** For the blocks of other formats, whose data is their user bits. */
    public static final DataWord PLAIN = new DataWord(0, 0);

    static final int ROTATION_BITS = 5;
    static final int USER_BITS = 8;

    public int read(int cell) {
        return (rotationBits == 0 ? 0 : Cell.rotation(cell)) | (Cell.userBits(cell) << rotationBits);
    }

    /** Bits that do not {@link #fit} are dropped. */
    public int write(int cell, int data) {
        return Cell.withUserBits(rotationBits == 0 ? cell : Cell.withRotation(cell, data), data >> rotationBits);
    }

    public boolean fit(int data) {
        return data >>> (rotationBits + USER_BITS) == 0;
    }
}
