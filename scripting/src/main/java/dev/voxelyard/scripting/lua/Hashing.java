package dev.voxelyard.scripting.lua;

import java.security.SecureRandom;

/**
 * Keyed hashes for table keys. Tables iterate in the order of insertion, so a script learns nothing of the key and
 * cannot prepare values that collide.
 */
final class Hashing {
    private static final long FIRST_KEY = new SecureRandom().nextLong();
    private static final long SECOND_KEY = new SecureRandom().nextLong();
    private static final long ODD_CONSTANT = 0x9E3779B97F4A7C15L;

    private Hashing() {}

    static int of(byte[] bytes) {
        long hash = SECOND_KEY + bytes.length;
        long word = 0;
        for (int index = 0; index < bytes.length; index++) {
            word = word << 8 | (bytes[index] & 0xFF);
            if ((index & 7) == 7) {
                hash = fold(word ^ FIRST_KEY, hash) + SECOND_KEY;
            }
        }
        return (int) fold(fold(word ^ FIRST_KEY, hash), ODD_CONSTANT);
    }

    static int of(double number) {
        // Adding zero turns -0 into 0, which is the same key.
        return (int) fold(fold(Double.doubleToRawLongBits(number + 0.0) ^ FIRST_KEY, SECOND_KEY), ODD_CONSTANT);
    }

    private static long fold(long left, long right) {
        return Math.multiplyHigh(left, right) ^ (left * right);
    }
}
