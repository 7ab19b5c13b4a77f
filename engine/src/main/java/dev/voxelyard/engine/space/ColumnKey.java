package dev.voxelyard.engine.space;

/** A column's coordinates (cell coordinates divided by 16, rounded down) in one long. */
public final class ColumnKey {
    private ColumnKey() {}

    public static long of(int cx, int cz) {
        return ((long) cx << 32) | (cz & 0xFFFF_FFFFL);
    }

    public static long ofCell(int x, int z) {
        return of(x >> 4, z >> 4);
    }

    public static int x(long key) {
        return (int) (key >> 32);
    }

    public static int z(long key) {
        return (int) key;
    }
}
