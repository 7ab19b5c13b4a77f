package dev.voxelyard.scripting.lua.library;

import dev.voxelyard.scripting.lua.HostFunction;
import dev.voxelyard.scripting.lua.LuaLimits;
import dev.voxelyard.scripting.lua.LuaState;

/** Makes states with all that a script may see of Lua's own libraries. Nothing in them reaches outside the state. */
public final class Sandbox {
    private Sandbox() {}

    public static LuaState newState() {
        return newState(LuaLimits.DEFAULT);
    }

    public static LuaState newState(LuaLimits limits) {
        LuaState state = new LuaState(limits);
        StringLibrary.install(state);
        TableLibrary.install(state);
        MathLibrary.install(state);
        BitLibrary.install(state);
        OsLibrary.install(state);
        installJit(state);
        return state;
    }

    /** Scripts test for {@code jit} to learn the dialect, and call these to tune a compiler that is not here. */
    private static void installJit(LuaState state) {
        HostFunction nothing = call -> {};
        state.library("jit")
                .set("version", "LuaJIT 2.1.0-beta3")
                .set("version_num", 20100)
                .set("os", "Other")
                .set("arch", "jvm")
                .set("opt", state.newTable().define("start", nothing))
                .define("on", nothing)
                .define("off", nothing)
                .define("flush", nothing)
                .define("status", call -> call.push(false));
    }
}
