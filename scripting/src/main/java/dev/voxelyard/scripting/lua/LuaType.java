package dev.voxelyard.scripting.lua;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The types of Lua values. In Java a value is {@code null}, a {@link Boolean}, a {@link Double}, a {@link LuaString},
 * a {@link LuaTable}, a {@link LuaFunction}, a {@link LuaUserdata} or a {@link LuaCoroutine}. Methods that take a value
 * also take any {@link Number}, and a {@link String}, which becomes UTF-8.
 */
public enum LuaType {
    NIL,
    BOOLEAN,
    NUMBER,
    STRING,
    TABLE,
    FUNCTION,
    USERDATA,
    THREAD;

    private final String luaName = name().toLowerCase(Locale.ROOT);

    public static LuaType of(@Nullable Object value) {
        if (value == null) {
            return NIL;
        }
        if (value == Slots.NUMBER || value instanceof Number) {
            return NUMBER;
        }
        if (value instanceof LuaString || value instanceof String) {
            return STRING;
        }
        if (value instanceof LuaTable) {
            return TABLE;
        }
        if (value instanceof Boolean) {
            return BOOLEAN;
        }
        if (value instanceof LuaFunction) {
            return FUNCTION;
        }
        if (value instanceof LuaUserdata) {
            return USERDATA;
        }
        if (value instanceof LuaCoroutine) {
            return THREAD;
        }
        throw new IllegalArgumentException(
                "Not a Lua value: " + value.getClass().getName());
    }

    /** Whether a value counts as true: anything but nil and false. */
    public static boolean isTrue(@Nullable Object value) {
        return value != null && !Boolean.FALSE.equals(value);
    }

    /** The name that Lua's {@code type} gives. */
    @Override
    public String toString() {
        return luaName;
    }
}
