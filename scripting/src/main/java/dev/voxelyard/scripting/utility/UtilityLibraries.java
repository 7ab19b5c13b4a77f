package dev.voxelyard.scripting.utility;

import dev.voxelyard.scripting.lua.LuaState;

/** Adds the libraries of this package to a state that has Lua's own. */
public final class UtilityLibraries {
    private UtilityLibraries() {}

    public static void install(LuaState state) {
        ByteArrayLibrary.install(state);
        ByteViewLibrary.install(state);
        IterationHooks.install(state);
        JsonLibrary.install(state);
        VectorLibrary.install(state);
    }
}
