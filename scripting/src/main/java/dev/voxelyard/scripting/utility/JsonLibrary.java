package dev.voxelyard.scripting.utility;

import dev.voxelyard.content.text.LenientJson;
import dev.voxelyard.scripting.lua.LuaCall;
import dev.voxelyard.scripting.lua.LuaState;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** {@code json}, in VoxelCore's dialect and layout. */
final class JsonLibrary {
    private static final int FUEL_PER_BYTE = 20;

    private final TextOutput output;
    private final boolean indented;
    private final boolean escapeUnicode;

    private JsonLibrary(LuaCall call) {
        output = new TextOutput(call, TextOutput.Controls.OCTAL);
        indented = call.isTrue(2);
        escapeUnicode = call.isTrue(3);
    }

    static void install(LuaState state) {
        state.library("json")
                .define(
                        "parse",
                        call -> call.push(Values.toLua(
                                state, Parsing.parse(call, "JSON", ",:[{", FUEL_PER_BYTE, LenientJson::parse))))
                .define("tostring", call -> {
                    JsonLibrary writer = new JsonLibrary(call);
                    writer.write(Values.rawFromLua(state, call.value(1)), 0);
                    call.push(writer.output.finish());
                });
    }

    private void write(@Nullable Object value, int depth) {
        if (value instanceof Map<?, ?> map) {
            writeAll("{", map.entrySet(), "}", depth);
        } else if (value instanceof List<?> list) {
            writeAll("[", list, "]", depth);
        } else if (value instanceof Map.Entry<?, ?> member) {
            output.scalar(member.getKey(), true).append(": ");
            write(member.getValue(), depth);
        } else {
            output.scalar(value, escapeUnicode);
        }
    }

    private void writeAll(String opening, Collection<?> items, String closing, int depth) {
        output.append(opening);
        boolean first = true;
        for (Object item : items) {
            if (indented) {
                output.append(first ? "" : ",").newLine(depth + 1);
            } else if (!first) {
                output.append(", ");
            }
            write(item, depth + 1);
            first = false;
        }
        if (indented && !first) {
            output.newLine(depth);
        }
        output.append(closing);
    }
}
