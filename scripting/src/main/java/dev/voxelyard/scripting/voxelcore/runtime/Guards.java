package dev.voxelyard.scripting.voxelcore.runtime;

import dev.voxelyard.scripting.lua.LuaState;
import dev.voxelyard.scripting.lua.library.Sandbox;

/** A further Lua state of a world, under the same limits and with the same log as its first. The two share one heap limit. */
public record Guards(LuaState state, ScriptLog log, ChangeCost changeCost, Handlers handlers) {
    public static Guards of(ScriptSetup setup, LuaState first) {
        LuaState state = Sandbox.newState(setup.limits().state());
        state.shareHeapWith(first);
        ScriptLog log = new ScriptLog(state, setup.log());
        ChangeCost changeCost = new ChangeCost(state, setup.world());
        return new Guards(state, log, changeCost, new Handlers(state, setup.limits(), log, changeCost));
    }
}
