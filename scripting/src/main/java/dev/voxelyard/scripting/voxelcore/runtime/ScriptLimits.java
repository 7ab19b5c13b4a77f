package dev.voxelyard.scripting.voxelcore.runtime;

import dev.voxelyard.scripting.lua.Budget;
import dev.voxelyard.scripting.lua.LuaLimits;
import java.time.Duration;

/**
 * What one world's scripts may use.
 *
 * @param handlerMillis about how long one handler may work
 * @param chunkMillis about how long a chunk may work, and so may all the handlers of one edit together
 * @param heapBytes for Lua's values, and for the uncommitted changes that scripts make
 * @param fileBytes for all the files that scripts keep with the world
 * @param chain how deep handlers may cause further handlers; each level takes about 2 KiB of the Java stack
 */
public record ScriptLimits(long handlerMillis, long chunkMillis, long heapBytes, long fileBytes, int chain) {
    public static final ScriptLimits DEFAULT = new ScriptLimits(1_000, 10_000, 128L << 20, 64L << 20, 1_000);

    private static final long FUEL_PER_MILLISECOND = 250_000;
    private static final long LARGEST_HEAP = 1L << 30;

    public Budget handler() {
        return budget(handlerMillis);
    }

    public Budget chunk() {
        return budget(chunkMillis);
    }

    public LuaLimits state() {
        return new LuaLimits(Math.min(heapBytes, LARGEST_HEAP), chain + LuaLimits.DEFAULT.nesting());
    }

    /** The clock is only a backstop, so it leaves room for a heavily loaded machine. */
    private static Budget budget(long millis) {
        return new Budget(millis * FUEL_PER_MILLISECOND, Duration.ofMillis(10_000 + 8 * millis));
    }
}
