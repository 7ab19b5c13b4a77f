package dev.voxelyard.scripting.lua;

import java.util.Locale;

/** The {@code coroutine} table. */
final class CoroutineLibrary {
    private CoroutineLibrary() {}

    static void install(LuaState state) {
        Machine machine = state.machine;
        state.library("coroutine")
                .define("create", call -> call.push(create(call)))
                .define("isyieldable", call -> call.push(machine.canYield()))
                .define("resume", CoroutineLibrary::resume)
                .define("running", call -> call.push(machine.current.equals(machine.main) ? null : machine.current))
                .define(
                        "status",
                        call -> call.push(coroutine(call).status.name().toLowerCase(Locale.ROOT)))
                .define("wrap", CoroutineLibrary::wrap)
                .define("yield", call -> machine.suspend((Frame) call));
    }

    private static LuaCoroutine coroutine(LuaCall call) {
        if (call.ref(1) instanceof LuaCoroutine coroutine) {
            return coroutine;
        }
        throw call.argumentError(1, "coroutine expected");
    }

    private static LuaCoroutine create(LuaCall call) {
        LuaFunction body = call.function(1);
        CallStack stack = new CallStack(call.state(), call.meter);
        stack.frame().push(body);
        stack.frame().becomeCaller(Frame.ROOT, 0);
        return new LuaCoroutine(stack);
    }

    private static void resume(LuaCall call) {
        Machine machine = call.state().machine;
        LuaCoroutine coroutine = coroutine(call);
        String obstacle = machine.obstacleToResuming(coroutine);
        if (obstacle == null) {
            machine.resume((Frame) call, Frame.RESUME, coroutine, 2);
        } else {
            call.push(false).push(obstacle);
        }
    }

    private static void wrap(LuaCall call) {
        Machine machine = call.state().machine;
        LuaCoroutine coroutine = create(call);
        HostFunction resumer = inner -> {
            String obstacle = machine.obstacleToResuming(coroutine);
            if (obstacle != null) {
                throw new LuaError(obstacle);
            }
            machine.resume((Frame) inner, Frame.WRAP, coroutine, 1);
        };
        call.push(call.state().function("wrap", resumer, coroutine));
    }
}
