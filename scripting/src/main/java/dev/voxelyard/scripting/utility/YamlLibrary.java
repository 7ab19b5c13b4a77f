package dev.voxelyard.scripting.utility;

import dev.voxelyard.scripting.lua.LuaCall;
import dev.voxelyard.scripting.lua.LuaState;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** {@code yaml}. It writes VoxelCore's block layout, and quotes whatever would not read back as the same string. */
final class YamlLibrary {
    private static final int FUEL_PER_BYTE = 150;
    private static final Pattern NEEDS_QUOTES =
            Pattern.compile("^$|^[ ?:,\\[\\]{}#&*!|>%@`]|^-( |$|--)|^\\.\\.\\.|[\\x00-\\x1F\"']|: | #|[: ]$");
    private static final Pattern NEEDS_ESCAPES =
            Pattern.compile("[\\x{7F}-\\x{9F}\\x{2028}\\x{2029}\\x{FEFF}\\x{FFFE}\\x{FFFF}]");

    private final LuaState state;
    private final TextOutput output;

    private YamlLibrary(LuaCall call) {
        state = call.state();
        output = new TextOutput(call);
    }

    static void install(LuaState state) {
        state.library("yaml")
                .define(
                        "parse",
                        call -> call.push(Values.toLua(
                                state, Parsing.parse(call, "YAML", ",:-?[{", FUEL_PER_BYTE, YamlReader::parse))))
                .define("tostring", call -> {
                    YamlLibrary writer = new YamlLibrary(call);
                    writer.write(Values.rawFromLua(state, call.value(1)), 0);
                    call.push(writer.output.finish());
                });
    }

    /** Writes a value from the current column, with its further lines at an indent. */
    private void write(@Nullable Object value, int indent) {
        if (value instanceof Map<?, ?> map) {
            writeLines(map.entrySet(), "", "{}", indent);
        } else if (value instanceof List<?> list) {
            writeLines(list, "- ", "[]", indent);
        } else if (value instanceof Map.Entry<?, ?> member) {
            writeString(String.valueOf(member.getKey()), true);
            output.append(": ");
            if (member.getValue() instanceof List || (member.getValue() instanceof Map<?, ?> map && !map.isEmpty())) {
                output.newLine(indent);
            }
            write(member.getValue(), indent);
        } else if (value instanceof String text) {
            writeString(text, false);
        } else if (value instanceof Double number && !Double.isFinite(number)) {
            output.append(number.isNaN() ? ".nan" : number > 0 ? ".inf" : "-.inf");
        } else {
            output.scalar(value, false);
        }
    }

    private void writeLines(Collection<?> items, String bullet, String ifEmpty, int indent) {
        boolean first = true;
        for (Object item : items) {
            if (!first) {
                output.newLine(indent);
            }
            output.append(bullet);
            write(item, indent + 1);
            first = false;
        }
        output.append(first ? ifEmpty : "");
    }

    private void writeString(String raw, boolean isKey) {
        state.spend(100 + 30L * raw.length());
        String text = new String(raw.getBytes(Values.RAW), StandardCharsets.UTF_8);
        boolean escaped = NEEDS_ESCAPES.matcher(text).find();
        if (escaped || NEEDS_QUOTES.matcher(text).find() || !(isKey || text.equals(YamlReader.resolve(text)))) {
            output.quoted(raw, escaped);
        } else {
            output.append(raw);
        }
    }
}
