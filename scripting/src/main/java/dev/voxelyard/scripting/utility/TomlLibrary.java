package dev.voxelyard.scripting.utility;

import dev.voxelyard.content.text.Toml;
import dev.voxelyard.scripting.lua.LuaCall;
import dev.voxelyard.scripting.lua.LuaError;
import dev.voxelyard.scripting.lua.LuaState;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** {@code toml}. A table is written as its scalars, then its lists, then its tables, each of those under a header. */
final class TomlLibrary {
    private static final int FUEL_PER_BYTE = 50;
    private static final Pattern BARE_KEY = Pattern.compile("[A-Za-z0-9_-]+");

    private final TextOutput output;
    private final List<String> path = new ArrayList<>();

    private TomlLibrary(LuaCall call) {
        output = new TextOutput(call);
    }

    static void install(LuaState state) {
        state.library("toml")
                .define(
                        "parse",
                        call -> call.push(
                                Values.toLua(state, Parsing.parse(call, "TOML", ",=.[{", FUEL_PER_BYTE, Toml::parse))))
                .define("tostring", call -> {
                    if (!(Values.rawFromLua(state, call.table(1)) instanceof Map<?, ?> root)) {
                        throw call.argumentError(1, "a table of named values expected, got a list");
                    }
                    TomlLibrary writer = new TomlLibrary(call);
                    writer.writeSection(root);
                    call.push(writer.output.finish());
                });
    }

    private void writeSection(Map<?, ?> table) {
        table.forEach((key, value) -> {
            if (!(value instanceof Map || value instanceof List)) {
                writeMember(key, value);
                output.append("\n");
            }
        });
        // As in VoxelCore, no line end follows the last list.
        writeJoined(
                table.entrySet().stream()
                        .filter(member -> member.getValue() instanceof List)
                        .toList(),
                "\n");
        table.forEach((key, value) -> {
            if (value instanceof Map<?, ?> section) {
                path.add(String.valueOf(key));
                for (int index = 0; index < path.size(); index++) {
                    output.append(index == 0 ? "\n[" : ".");
                    writeKey(path.get(index));
                }
                output.append("]\n");
                writeSection(section);
                path.remove(path.size() - 1);
            }
        });
    }

    private void writeMember(@Nullable Object key, @Nullable Object value) {
        writeKey(String.valueOf(key));
        output.append(" = ");
        writeInline(value);
    }

    private void writeKey(String key) {
        output.inspect(key);
        if (BARE_KEY.matcher(key).matches()) {
            output.append(key);
        } else {
            output.quoted(key, false);
        }
    }

    private void writeInline(@Nullable Object value) {
        if (value instanceof Map<?, ?> table) {
            output.append("{");
            writeJoined(table.entrySet(), ", ");
            output.append("}");
        } else if (value instanceof List<?> list) {
            output.append("[");
            writeJoined(list, ", ");
            output.append("]");
        } else if (value instanceof Map.Entry<?, ?> member) {
            writeMember(member.getKey(), member.getValue());
        } else if (value == null) {
            throw new LuaError("TOML cannot hold a list with a nil in it");
        } else {
            output.scalar(value, false);
        }
    }

    private void writeJoined(Collection<?> items, String separator) {
        String before = "";
        for (Object item : items) {
            output.append(before);
            writeInline(item);
            before = separator;
        }
    }
}
