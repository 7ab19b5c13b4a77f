package dev.voxelyard.scripting.lua;

/** A Lua function written in Java. Any exception but a {@link HostAbort} becomes a Lua error. */
@FunctionalInterface
public interface HostFunction {
    /** Reads the arguments from the call, and pushes the results to it. The call is valid until this returns. */
    void invoke(LuaCall call);
}
