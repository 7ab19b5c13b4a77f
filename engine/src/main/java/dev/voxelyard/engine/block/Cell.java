package dev.voxelyard.engine.block;

/**
 * A cell in one int: the block number in the high half and the state in the low half.
 *
 * <pre>
 * state bits  0-2   rotation
 *             3-5   segment: set where the cell lies off the origin along the block's own X, Y, Z
 *             6-7   high bits of the rotation, for profiles with more than eight orientations
 *             8-15  user bits
 * </pre>
 */
public final class Cell {
    public static final int AIR = 0;

    /** What a read gives outside the loaded, intact part of a world. No block has its number. */
    public static final int NONE = -1;

    /** Block numbers run from 0 to one less than this. */
    public static final int MAX_BLOCKS = 0xFFFF;

    private static final int ROTATION_MASK = 0xC7;
    private static final int SEGMENT_MASK = 0x38;
    private static final int USER_MASK = 0xFF00;

    private Cell() {}

    public static int of(int block, int state) {
        return (block << 16) | (state & 0xFFFF);
    }

    public static int block(int cell) {
        return cell >>> 16;
    }

    public static int state(int cell) {
        return cell & 0xFFFF;
    }

    /** The rotation, 0 to 31. This and the other accessors take a cell or a bare state alike. */
    public static int rotation(int cell) {
        return (cell & 7) | ((cell >> 3) & 0x18);
    }

    public static int withRotation(int cell, int rotation) {
        return (cell & ~ROTATION_MASK) | (rotation & 7) | ((rotation & 0x18) << 3);
    }

    public static int segment(int cell) {
        return (cell >> 3) & 7;
    }

    public static int withSegment(int cell, int segment) {
        return (cell & ~SEGMENT_MASK) | ((segment & 7) << 3);
    }

    public static int userBits(int cell) {
        return (cell >> 8) & 0xFF;
    }

    public static int withUserBits(int cell, int userBits) {
        return (cell & ~USER_MASK) | ((userBits & 0xFF) << 8);
    }
}
