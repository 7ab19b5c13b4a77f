package dev.voxelyard.scripting.lua;

import org.jspecify.annotations.Nullable;

/** The part of {@code debug} that only looks: {@code traceback} and {@code getinfo}. */
final class DebugLibrary {
    private DebugLibrary() {}

    static void install(LuaState state) {
        state.library("debug").define("traceback", DebugLibrary::traceback).define("getinfo", DebugLibrary::getInfo);
    }

    /** Both functions take a coroutine as an optional first argument. */
    private static CallStack stackArgument(LuaCall call) {
        return call.ref(1) instanceof LuaCoroutine coroutine ? coroutine.stack : call.stack;
    }

    private static int firstArgument(LuaCall call) {
        return call.type(1) == LuaType.THREAD ? 2 : 1;
    }

    private static void traceback(LuaCall call) {
        CallStack stack = stackArgument(call);
        int message = firstArgument(call);
        LuaBuffer text = call.buffer();
        if (call.type(message) == LuaType.STRING || call.type(message) == LuaType.NUMBER) {
            text.append(call.string(message)).appendByte('\n');
        } else if (call.count() >= message) {
            call.pushArgument(message);
            return;
        }
        int level = call.integer(message + 1, stack.equals(call.stack) ? 1 : 0);
        call.push(text.append(Tracebacks.describe(stack, level)).toLuaString());
    }

    private static void getInfo(LuaCall call) {
        CallStack stack = stackArgument(call);
        int subject = firstArgument(call);
        String options = call.text(subject + 1, "flnSu");
        Object function = call.ref(subject);
        int depth = -1;
        if (function == Slots.NUMBER) {
            depth = Tracebacks.depthOfLevel(stack, call.integer(subject));
            if (depth < 0) {
                call.pushNil();
                return;
            }
            function = stack.refs[stack.frameAt(depth).function];
        } else if (!(function instanceof LuaFunction)) {
            throw call.argumentError(subject, "function or level expected");
        }
        Prototype prototype = function instanceof LuaClosure closure ? closure.prototype : null;
        LuaTable info = call.state().newTable();
        for (int index = 0; index < options.length(); index++) {
            switch (options.charAt(index)) {
                case 'S' -> describeSource(info, prototype);
                case 'l' ->
                    info.set(
                            "currentline",
                            depth < 0 || prototype == null
                                    ? -1
                                    : stack.frameAt(depth).line());
                case 'u' ->
                    info.set("nups", prototype == null ? 0 : prototype.bytecode.captures.length)
                            .set("nparams", prototype == null ? 0 : prototype.parameters)
                            .set("isvararg", prototype == null || prototype.isVararg);
                case 'n' -> {
                    VariableName name = depth < 0 ? null : VariableName.ofFunction(stack, depth);
                    info.set("name", name == null ? null : name.name())
                            .set("namewhat", name == null ? "" : name.kind());
                }
                case 'f' -> info.set("func", function);
                default -> throw call.argumentError(subject + 1, "invalid option");
            }
        }
        call.push(info);
    }

    private static void describeSource(LuaTable info, @Nullable Prototype prototype) {
        if (prototype == null) {
            info.set("source", "=[C]")
                    .set("short_src", "[C]")
                    .set("what", "C")
                    .set("linedefined", -1)
                    .set("lastlinedefined", -1);
            return;
        }
        info.set("source", prototype.origin.source())
                .set("short_src", prototype.origin.name())
                .set("what", prototype.bytecode.firstLine == 0 ? "main" : "Lua")
                .set("linedefined", prototype.bytecode.firstLine)
                .set("lastlinedefined", prototype.bytecode.lastLine);
    }
}
