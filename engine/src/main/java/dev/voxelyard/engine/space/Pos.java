package dev.voxelyard.engine.space;

/** The position of a cell. Hot paths pass three ints, or one {@link #pack packed} long, instead. */
public record Pos(int x, int y, int z) {
    /** Packs x and z within ±2^23 and y within ±2^15. Packed positions sort by x, then z, then y. */
    public static long pack(int x, int y, int z) {
        return ((long) x << 40) | ((long) (z + (1 << 23)) << 16) | (long) (y + (1 << 15));
    }

    public long pack() {
        return pack(x, y, z);
    }

    public static int unpackX(long packed) {
        return (int) (packed >> 40);
    }

    public static int unpackY(long packed) {
        return (int) (packed & 0xFFFF) - (1 << 15);
    }

    public static int unpackZ(long packed) {
        return (int) ((packed >> 16) & 0xFF_FFFF) - (1 << 23);
    }

    public static Pos unpack(long packed) {
        return new Pos(unpackX(packed), unpackY(packed), unpackZ(packed));
    }

    public Pos plus(int dx, int dy, int dz) {
        return new Pos(x + dx, y + dy, z + dz);
    }

    @Override
    public String toString() {
        return x + "," + y + "," + z;
    }
}
