package dev.voxelyard.scripting.voxelcore.engine;

import dev.voxelyard.scripting.lua.LuaCall;
import dev.voxelyard.scripting.lua.LuaChunk;
import dev.voxelyard.scripting.lua.LuaFunction;
import dev.voxelyard.scripting.lua.LuaState;
import dev.voxelyard.scripting.voxelcore.runtime.CoreScripts;
import dev.voxelyard.scripting.voxelcore.runtime.LogLine;
import dev.voxelyard.scripting.voxelcore.runtime.ScriptContext;
import dev.voxelyard.scripting.voxelcore.runtime.ScriptLog;
import java.util.function.Consumer;

/**
 * {@code vc}, {@code core}, {@code app}, {@code session}, the additions to {@code debug}, the old global names, and the
 * stand-ins for the network and the client. Most of it is Lua.
 */
public final class EngineFunctions {
    /** The version of VoxelCore whose scripting this is. */
    public static final int MAJOR = 0;

    public static final int MINOR = 32;

    private static final LuaChunk DEBUG = CoreScripts.compile("debug");
    private static final LuaChunk ENGINE = CoreScripts.compile("engine");
    private static final LuaChunk CLIENT = CoreScripts.compile("client");
    private static final LuaChunk LEGACY = CoreScripts.compile("legacy");
    private static final int MAX_CAPTURED = 1 << 20;

    private EngineFunctions() {}

    public static void install(ScriptContext context) {
        LuaState state = context.state();
        ScriptLog log = context.log();
        state.library("debug")
                .define("log", call -> log.write(LogLine.Level.INFO, call.text(1)))
                .define("warning", call -> log.write(LogLine.Level.WARNING, call.text(1)))
                .define("error", call -> log.write(LogLine.Level.ERROR, call.text(1)));
        state.library("vc").define("get_version", call -> call.push(MAJOR).push(MINOR));
        state.library("core").define("capture_output", call -> captureOutput(context, call));
        LuaFunction warnOnce = state.function("warn", call -> log.warnOnce(call.text(1)));
        context.install(DEBUG);
        context.install(ENGINE, warnOnce);
        context.install(CLIENT, warnOnce);
        context.install(LEGACY, warnOnce);
    }

    private static void captureOutput(ScriptContext context, LuaCall call) {
        LuaFunction function = call.function(1);
        StringBuilder output = new StringBuilder();
        Consumer<String> listener = line -> {
            if (output.length() + line.length() < MAX_CAPTURED) {
                context.state().charge(2L * line.length());
                output.append(line).append('\n');
            }
        };
        context.log()
                .capturing(
                        listener, () -> context.handlers().call("core.capture_output", function, call.valuesFrom(2)));
        call.push(output.toString());
    }
}
