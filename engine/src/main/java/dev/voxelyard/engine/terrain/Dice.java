package dev.voxelyard.engine.terrain;

/** Chance that depends only on a seed and a place, so that it does not matter who asks first. */
record Dice(long seed) {
    /** Independent dice for a purpose. The purpose's text is part of the seed: rewording it changes the terrain. */
    Dice fork(String purpose) {
        return new Dice(mix(mix(seed) + purpose.hashCode()));
    }

    long bits(int x, int y, int z) {
        return mix(seed + x * 0x9E37_79B9_7F4A_7C15L + y * 0xD1B5_4A32_D192_ED03L + z * 0xC2B2_AE3D_27D4_EB4FL);
    }

    /** At least 0 and less than 1. */
    double fraction(int x, int y, int z) {
        return (bits(x, y, z) >>> 11) * 0x1p-53;
    }

    /** At least 0 and less than the bound. */
    int below(int bound, int x, int y, int z) {
        return (int) (fraction(x, y, z) * bound);
    }

    /** The SplitMix64 finaliser. */
    private static long mix(long value) {
        long mixed = (value ^ (value >>> 30)) * 0xBF58_476D_1CE4_E5B9L;
        mixed = (mixed ^ (mixed >>> 27)) * 0x94D0_49BB_1331_11EBL;
        return mixed ^ (mixed >>> 31);
    }
}
