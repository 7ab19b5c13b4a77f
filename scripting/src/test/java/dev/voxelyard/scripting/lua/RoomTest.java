package dev.voxelyard.scripting.lua;

import static org.assertj.core.api.Assertions.assertThat;

import dev.voxelyard.scripting.lua.library.Sandbox;
import org.junit.jupiter.api.Test;

/** A state within its own limit, in a process that has little room. */
class RoomTest {
    private final LuaState state = Sandbox.newState();

    RoomTest() {
        state.drawOn(bytes -> bytes <= 8 << 20);
    }

    @Test
    void liveValuesStopWhereTheRoomEnds() {
        LuaError error = run("all = {} for i = 1, 200 do all[i] = string.rep('x', 100000 + i) end");

        assertThat(error).hasMessageContaining(LuaError.SERVER_FULL);
        assertThat(state.liveBytes()).isBetween(4L << 20, 8L << 20);
    }

    @Test
    void garbageTakesNoRoom() {
        assertThat(run("for i = 1, 200 do last = string.rep('x', 100000 + i) end"))
                .isNull();
    }

    private LuaError run(String code) {
        return state.run(Budget.CONSOLE, state.load("test", code, state.globals()))
                .error();
    }
}
