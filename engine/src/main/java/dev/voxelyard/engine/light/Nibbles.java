package dev.voxelyard.engine.light;

import dev.voxelyard.engine.grid.Section;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * One channel's levels in a section: 2,048 bytes in the order of {@link Section#index}, an even cell in the low half
 * of its byte. All dark and all fully lit sections share the two constants, which are never written.
 */
final class Nibbles {
    static final int BYTES = Section.CELLS / 2;
    static final int MAX_LEVEL = 15;
    static final byte[] DARK = new byte[BYTES];
    static final byte[] FULL = filled(MAX_LEVEL);

    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private Nibbles() {}

    /** The 16 levels from an even index on. */
    static long row(byte[] levels, int index) {
        return (long) LONGS.get(levels, index >> 1);
    }

    static int get(byte[] levels, int index) {
        return (levels[index >> 1] >> ((index & 1) << 2)) & 15;
    }

    static void set(byte[] levels, int index, int level) {
        int shift = (index & 1) << 2;
        levels[index >> 1] = (byte) ((levels[index >> 1] & ~(15 << shift)) | (level << shift));
    }

    static byte[] uniform(int level) {
        return level == 0 ? DARK : level == MAX_LEVEL ? FULL : filled(level);
    }

    static boolean isUniform(byte[] levels) {
        return isShared(levels)
                || (get(levels, 0) == get(levels, 1) && Arrays.equals(levels, 0, BYTES - 1, levels, 1, BYTES));
    }

    private static byte[] filled(int level) {
        byte[] levels = new byte[BYTES];
        Arrays.fill(levels, (byte) (level * 0x11));
        return levels;
    }

    /** The constant with the same levels, if there is one, else the array itself. */
    static byte[] shared(byte[] levels) {
        return Arrays.equals(levels, DARK) ? DARK : Arrays.equals(levels, FULL) ? FULL : levels;
    }

    static boolean isShared(byte[] levels) {
        return levels == DARK || levels == FULL;
    }
}
