package dev.voxelyard.scripting.voxelcore.runtime;

import dev.voxelyard.engine.world.World;
import dev.voxelyard.scripting.lua.LuaState;
import dev.voxelyard.scripting.lua.LuaUserdata;

/** Counts what scripts add to the open change set against their memory, until the operation ends. */
public final class ChangeCost {
    private final LuaState state;
    private final World world;

    /** The size of the open change set when it was last looked at. */
    private long seen;

    private long paid;

    ChangeCost(LuaState state, World world) {
        this.state = state;
        this.world = world;
        state.registry().set("change set", new LuaUserdata(null) {
            @Override
            protected long byteSize() {
                return paid;
            }
        });
    }

    /**
     * Call before a script writes cells or fields. It pays for the earlier writes, so that a script which catches the
     * refusal still cannot write on.
     */
    public void beforeWrite() {
        long size = world.pendingBytes();
        if (size > seen) {
            state.charge(size - seen);
            paid += size - seen;
            seen = size;
        }
    }

    /** What was written before a script starts is not the script's. */
    void scriptStarts() {
        seen = world.pendingBytes();
    }

    void operationEnded() {
        paid = 0;
    }
}
