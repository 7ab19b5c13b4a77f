package dev.voxelyard.scripting.utility;

/** The ways in which a number lies in bytes. */
enum BinaryNumber {
    INT8(1),
    UINT8(1),
    INT16(2),
    UINT16(2),
    INT32(4),
    UINT32(4),
    INT64(8),
    UINT64(8),
    FLOAT32(4),
    FLOAT64(8);

    private final int size;

    BinaryNumber(int size) {
        this.size = size;
    }

    int size() {
        return size;
    }

    double read(byte[] bytes, int offset, boolean bigEndian) {
        long bits = 0;
        for (int index = 0; index < size; index++) {
            bits |= (bytes[offset + index] & 0xFFL) << shift(index, bigEndian);
        }
        return switch (this) {
            case INT8 -> (byte) bits;
            case INT16 -> (short) bits;
            case INT32 -> (int) bits;
            case UINT8, UINT16, UINT32, INT64 -> (double) bits;
            // Halving keeps the lowest bit, so that the result rounds once.
            case UINT64 -> bits >= 0 ? (double) bits : 2 * (double) (bits >>> 1 | (bits & 1));
            case FLOAT32 -> Float.intBitsToFloat((int) bits);
            case FLOAT64 -> Double.longBitsToDouble(bits);
        };
    }

    /** An integer that does not fit loses its high bits. */
    void write(byte[] bytes, int offset, boolean bigEndian, double value) {
        long bits = switch (this) {
            case FLOAT32 -> Float.floatToRawIntBits((float) value);
            case FLOAT64 -> Double.doubleToRawLongBits(value);
            case UINT64 -> (long) (value >= 0x1p63 ? value - 0x1p64 : value);
            default -> (long) value;
        };
        for (int index = 0; index < size; index++) {
            bytes[offset + index] = (byte) (bits >> shift(index, bigEndian));
        }
    }

    private int shift(int index, boolean bigEndian) {
        return Byte.SIZE * (bigEndian ? size - 1 - index : index);
    }
}
