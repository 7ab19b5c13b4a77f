package dev.voxelyard.scripting.generation;

import dev.voxelyard.engine.space.ColumnKey;

/** Seeds for chance that depends on nothing but the world's seed and a column. */
final class Seeds {
    private Seeds() {}

    /** The purpose's text is part of the seed: rewording it changes the terrain. */
    static long of(long worldSeed, String purpose, int cx, int cz) {
        return mix(mix(mix(worldSeed) + purpose.hashCode()) + ColumnKey.of(cx, cz));
    }

    /** MurmurHash3's finaliser. */
    private static long mix(long value) {
        long mixed = (value ^ (value >>> 33)) * 0xFF51_AFD7_ED55_8CCDL;
        mixed = (mixed ^ (mixed >>> 33)) * 0xC4CE_B9FE_1A85_EC53L;
        return mixed ^ (mixed >>> 33);
    }
}
