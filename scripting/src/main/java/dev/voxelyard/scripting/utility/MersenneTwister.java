package dev.voxelyard.scripting.utility;

import dev.voxelyard.scripting.lua.LuaTable;
import dev.voxelyard.scripting.lua.LuaUserdata;

/** The generator MT19937 as a Lua value. It is the one behind VoxelCore's {@code random.Random}. */
final class MersenneTwister extends LuaUserdata {
    static final int WORDS = 624;
    static final int BYTES = 64 + Integer.BYTES * WORDS;

    private static final int FAR = 397;

    private final int[] words = new int[WORDS];
    private int position;

    MersenneTwister(LuaTable metatable, int seed) {
        super(metatable);
        seed(seed);
    }

    void seed(int seed) {
        words[0] = seed;
        for (int index = 1; index < WORDS; index++) {
            words[index] = 1812433253 * (words[index - 1] ^ (words[index - 1] >>> 30)) + index;
        }
        position = 0;
    }

    int next() {
        int following = (position + 1) % WORDS;
        int joined = (words[position] & Integer.MIN_VALUE) | (words[following] & Integer.MAX_VALUE);
        int value = words[(position + FAR) % WORDS] ^ (joined >>> 1) ^ ((joined & 1) * 0x9908B0DF);
        words[position] = value;
        position = following;
        value ^= value >>> 11;
        value ^= (value << 7) & 0x9D2C5680;
        value ^= (value << 15) & 0xEFC60000;
        return value ^ (value >>> 18);
    }

    @Override
    protected long byteSize() {
        return BYTES;
    }
}
