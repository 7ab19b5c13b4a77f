package dev.voxelyard.scripting.voxelcore;

import dev.voxelyard.scripting.lua.LuaError;
import dev.voxelyard.scripting.lua.LuaFunction;
import dev.voxelyard.scripting.lua.LuaState;
import dev.voxelyard.scripting.voxelcore.runtime.ScriptContext;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What a chunk or a command gave.
 *
 * @param value its first result, as {@link PlainValues} has it
 * @param output the lines that were printed or logged meanwhile, each with its line break
 */
public record ChunkResult(@Nullable Object value, String output) {
    private static final int MAX_OUTPUT = 1 << 20;
    private static final String CUT = "(the rest of the output is left out)\n";

    /** Runs work that calls Lua under a chunk's budget, or throws {@link ScriptFailure}. */
    static ChunkResult of(ScriptContext context, Supplier<@Nullable Object> work) {
        LuaState state = context.state();
        StringBuilder output = new StringBuilder();
        List<@Nullable Object> value = new ArrayList<>();
        LuaFunction function = state.function("chunk", call -> value.add(new PlainValues(state).of(work.get())));
        LuaError error = context.log()
                .capturing(
                        line -> append(output, line), () -> context.handlers().runChunk(function))
                .error();
        if (error != null) {
            throw new ScriptFailure(context.handlers().describe(error), error, output.toString());
        }
        return new ChunkResult(value.get(0), output.toString());
    }

    private static void append(StringBuilder output, String line) {
        int room = MAX_OUTPUT - output.length();
        if (room > line.length()) {
            output.append(line).append('\n');
        } else if (room >= 0) {
            int end = room > 0 && Character.isHighSurrogate(line.charAt(room - 1)) ? room - 1 : room;
            output.append(line, 0, end).append('\n').append(CUT);
        }
    }
}
