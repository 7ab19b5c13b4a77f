package dev.voxelyard.scripting.lua;

/**
 * The limits of one state.
 *
 * @param heapBytes the most that its live values may take
 * @param nesting how deep host functions and Lua may call each other; each level takes room on the Java stack
 */
public record LuaLimits(long heapBytes, int nesting) {
    public static final LuaLimits DEFAULT = new LuaLimits(128L << 20, 200);

    public LuaLimits {
        if (heapBytes < 1 || heapBytes > 1L << 30 || nesting < 1) {
            throw new IllegalArgumentException("A Lua state needs a heap of up to 1 GiB and a nesting of at least 1");
        }
    }

    public LuaLimits withHeapBytes(long bytes) {
        return new LuaLimits(bytes, nesting);
    }
}
