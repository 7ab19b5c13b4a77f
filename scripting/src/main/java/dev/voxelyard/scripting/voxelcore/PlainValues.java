package dev.voxelyard.scripting.voxelcore;

import dev.voxelyard.scripting.lua.LuaError;
import dev.voxelyard.scripting.lua.LuaState;
import dev.voxelyard.scripting.lua.LuaString;
import dev.voxelyard.scripting.lua.LuaTable;
import dev.voxelyard.scripting.lua.LuaType;
import dev.voxelyard.scripting.lua.NumberArray;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Turns one Lua value into what JSON can hold: null, booleans, longs, doubles, strings, lists and sorted maps. Bytes
 * that are not UTF-8 become U+FFFD, a table inside itself becomes a marker, and a function becomes its description.
 */
final class PlainValues {
    private static final String CYCLE = "<cycle>";
    private static final int MAX_DEPTH = 60;
    private static final long MAX_BYTES = 16L << 20;
    private static final int BYTES_PER_VALUE = 16;

    private final LuaState state;
    private final Set<LuaTable> enclosing = Collections.newSetFromMap(new IdentityHashMap<>());
    private long bytes;

    PlainValues(LuaState state) {
        this.state = state;
    }

    @Nullable
    Object of(@Nullable Object value) {
        count(BYTES_PER_VALUE);
        if (value == null || value instanceof Boolean) {
            return value;
        }
        if (value instanceof Double number) {
            return number(number);
        }
        if (value instanceof LuaTable table) {
            return enclosing.add(table) ? table(table) : CYCLE;
        }
        if (value instanceof NumberArray array) {
            count((long) BYTES_PER_VALUE * array.length());
            return IntStream.range(0, array.length())
                    .mapToObj(offset -> number(array.get(offset)))
                    .toList();
        }
        return text(value);
    }

    private Object table(LuaTable table) {
        if (enclosing.size() > MAX_DEPTH) {
            throw new LuaError("the result has tables nested more than " + MAX_DEPTH + " deep");
        }
        int size = 0;
        boolean isList = true;
        for (LuaTable.Entry entry = table.next(null); entry != null; entry = table.next(entry.key())) {
            size++;
            isList &= entry.key() instanceof Double index && index >= 1 && index <= table.length() && index % 1 == 0;
        }
        Object plain = isList && size == table.length() ? list(table) : map(table);
        enclosing.remove(table);
        return plain;
    }

    private List<@Nullable Object> list(LuaTable table) {
        List<@Nullable Object> list = new ArrayList<>();
        for (int index = 1; index <= table.length(); index++) {
            list.add(of(table.get(index)));
        }
        return list;
    }

    private Map<String, @Nullable Object> map(LuaTable table) {
        Map<String, @Nullable Object> map = new TreeMap<>();
        for (LuaTable.Entry entry = table.next(null); entry != null; entry = table.next(entry.key())) {
            count(BYTES_PER_VALUE);
            map.put(text(entry.key()), of(entry.value()));
        }
        return map;
    }

    /** It calls no metamethod, so no script runs while a table is being read. */
    private String text(Object value) {
        if (value instanceof LuaString string) {
            count(string.length());
            return string.toString();
        }
        return value instanceof Double || value instanceof Boolean
                ? state.toLuaString(value).toString()
                : LuaType.of(value) + ": " + state.addressOf(value);
    }

    private static Object number(double number) {
        if (number == Math.rint(number) && Math.abs(number) < 0x1p63) {
            return (long) number;
        }
        return Double.isFinite(number) && Math.abs(number) >= 0x1p63 ? new BigDecimal(number).toPlainString() : number;
    }

    private void count(long more) {
        state.spend(more);
        bytes += more;
        if (bytes > MAX_BYTES) {
            throw new LuaError("the result is larger than " + (MAX_BYTES >> 20) + " MiB, at " + BYTES_PER_VALUE
                    + " bytes a value");
        }
    }
}
