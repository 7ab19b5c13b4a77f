package dev.voxelyard.scripting.utility;

import dev.voxelyard.content.text.LenientJson;
import dev.voxelyard.scripting.lua.LuaError;
import dev.voxelyard.scripting.lua.LuaState;
import dev.voxelyard.scripting.lua.LuaString;
import dev.voxelyard.scripting.lua.LuaTable;
import dev.voxelyard.scripting.lua.LuaType;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Converts between Lua values and plain ones: null, {@link Boolean}, {@link Long}, {@link Double}, {@link String},
 * {@code byte[]}, {@link List} and {@link Map}. Both directions charge the state as they go.
 */
public final class Values {
    /** How deep tables may nest. A table that holds itself is caught by the same limit. */
    public static final int MAX_DEPTH = LenientJson.MAX_DEPTH;

    /** One character for each byte, so that strings which are not UTF-8 pass unchanged. */
    static final Charset RAW = StandardCharsets.ISO_8859_1;

    private static final int BYTES_PER_VALUE = 24;
    private static final int BYTES_PER_OBJECT = 64;
    private static final int FUEL_PER_KEY = 60;

    private Values() {}

    /** A Lua value for a plain one. Any {@link Number} or {@link Collection} will do, and Lua values pass through. */
    public static @Nullable Object toLua(LuaState state, @Nullable Object plain) {
        return toLua(state, plain, StandardCharsets.UTF_8, 0);
    }

    /**
     * A plain value for a Lua one, by VoxelCore's rules: a table with elements is a list and loses its other keys, any
     * other table is a map, a whole number is a long, and a function is a string that names it. Keys are sorted.
     */
    public static @Nullable Object fromLua(LuaState state, @Nullable Object value) {
        return fromLua(state, value, StandardCharsets.UTF_8, 0);
    }

    static @Nullable Object rawToLua(LuaState state, @Nullable Object plain) {
        return toLua(state, plain, RAW, 0);
    }

    static @Nullable Object rawFromLua(LuaState state, @Nullable Object value) {
        return fromLua(state, value, RAW, 0);
    }

    static String raw(LuaState state, LuaString string) {
        return text(state, string, RAW);
    }

    static void checkDepth(int depth) {
        if (depth >= MAX_DEPTH) {
            throw new LuaError("tables are nested more than " + MAX_DEPTH + " deep, or one holds itself");
        }
    }

    private static @Nullable Object toLua(LuaState state, @Nullable Object plain, Charset charset, int depth) {
        if (plain instanceof Map<?, ?> map) {
            checkDepth(depth);
            LuaTable table = state.newTable(0, map.size());
            map.forEach((key, value) ->
                    table.set(toLua(state, key, charset, depth + 1), toLua(state, value, charset, depth + 1)));
            return table;
        }
        if (plain instanceof Collection<?> elements) {
            checkDepth(depth);
            LuaTable table = state.newTable(elements.size(), 0);
            int index = 1;
            for (Object element : elements) {
                table.set(index++, toLua(state, element, charset, depth + 1));
            }
            return table;
        }
        if (plain instanceof String text) {
            return state.string(text.getBytes(charset));
        }
        if (plain instanceof byte[] bytes) {
            return ByteArrays.of(state, bytes);
        }
        if (plain instanceof Number number) {
            return number.doubleValue();
        }
        return plain;
    }

    private static @Nullable Object fromLua(LuaState state, @Nullable Object value, Charset charset, int depth) {
        state.charge(BYTES_PER_VALUE);
        if (value == null || value instanceof Boolean) {
            return value;
        }
        if (value instanceof Double number) {
            if (number == Math.rint(number) && number >= -0x1p63 && number < 0x1p63) {
                return number.longValue();
            }
            return number;
        }
        if (value instanceof LuaString string) {
            return text(state, string, charset);
        }
        if (value instanceof ByteArray array) {
            return array.toBytes(state);
        }
        if (value instanceof LuaTable table) {
            checkDepth(depth);
            state.charge(BYTES_PER_OBJECT);
            return table.length() > 0 ? list(state, table, charset, depth) : map(state, table, charset, depth);
        }
        state.charge(BYTES_PER_OBJECT);
        return "<" + LuaType.of(value) + " " + state.addressOf(value) + ">";
    }

    private static List<@Nullable Object> list(LuaState state, LuaTable table, Charset charset, int depth) {
        List<@Nullable Object> list = new ArrayList<>();
        for (int index = 1; index <= table.length(); index++) {
            list.add(fromLua(state, table.get(index), charset, depth + 1));
        }
        return list;
    }

    private static Map<String, @Nullable Object> map(LuaState state, LuaTable table, Charset charset, int depth) {
        Map<String, @Nullable Object> map = new TreeMap<>();
        for (LuaTable.Entry entry = table.next(null); entry != null; entry = table.next(entry.key())) {
            Object key = entry.key();
            if (!(key instanceof LuaString || key instanceof Double)) {
                throw new LuaError("a key must be a string or a number, not a " + LuaType.of(key));
            }
            state.spend(FUEL_PER_KEY);
            LuaString name = key instanceof LuaString string ? string : state.toLuaString(key);
            map.put(text(state, name, charset), fromLua(state, entry.value(), charset, depth + 1));
        }
        return map;
    }

    private static String text(LuaState state, LuaString string, Charset charset) {
        state.charge(BYTES_PER_OBJECT + (long) string.length());
        return new String(string.toByteArray(), charset);
    }
}
