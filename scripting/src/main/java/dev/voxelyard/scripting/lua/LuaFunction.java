package dev.voxelyard.scripting.lua;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A function value, written in Lua or in Java. */
public abstract sealed class LuaFunction extends HeapObject permits LuaClosure, HostClosure {
    LuaFunction() {}

    /** The table that holds the function's globals; null for a host function. */
    public @Nullable LuaTable environment() {
        return null;
    }

    /** The name of the chunk that defines the function; null for a host function. */
    public @Nullable String chunkName() {
        return null;
    }

    /** The names of the declared parameters; none for a host function. */
    public List<String> parameterNames() {
        return List.of();
    }
}
