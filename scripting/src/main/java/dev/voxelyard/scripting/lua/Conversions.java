package dev.voxelyard.scripting.lua;

import org.jspecify.annotations.Nullable;

/** Lua's operations on boxed values, for host functions. They call metamethods from Java, so none can yield. */
final class Conversions {
    private static final int MAX_METATABLE_CHAIN = 100;

    private Conversions() {}

    static @Nullable Object index(LuaState state, @Nullable Object target, @Nullable Object key) {
        Object holder = target;
        for (int link = 0; link < MAX_METATABLE_CHAIN; link++) {
            Object value = holder instanceof LuaTable table ? table.get(key) : null;
            if (holder instanceof NumberArray array
                    && key instanceof Number index
                    && array.holds(index.doubleValue())) {
                value = array.get(index.intValue() - 1);
            }
            Object handler = value == null ? field(state, holder, Event.INDEX) : null;
            if (handler == null) {
                if (value == null && !(holder instanceof LuaTable)) {
                    throw new LuaError("attempt to index a " + LuaType.of(holder) + " value");
                }
                return value;
            }
            if (handler instanceof LuaFunction) {
                return state.call(handler, holder, key);
            }
            holder = handler;
        }
        throw new LuaError("loop in gettable");
    }

    static boolean lessThan(LuaState state, @Nullable Object left, @Nullable Object right) {
        if (left instanceof Double first && right instanceof Double second) {
            return first < second;
        }
        if (left instanceof LuaString first && right instanceof LuaString second) {
            return first.compare(second, state.meter) < 0;
        }
        Object handler = field(state, left, Event.LT);
        if (handler == null
                || LuaType.of(left) != LuaType.of(right)
                || !handler.equals(field(state, right, Event.LT))) {
            throw Operators.comparisonError(left, right);
        }
        return LuaType.isTrue(state.call(handler, left, right));
    }

    static LuaString toLuaString(LuaState state, @Nullable Object value) {
        Object handler = value instanceof LuaString ? null : field(state, value, Event.TOSTRING);
        return plainString(state, handler == null ? value : state.call(handler, value));
    }

    /** A value as a string, whatever its metatable says. */
    static LuaString plainString(LuaState state, @Nullable Object value) {
        if (value instanceof LuaString string) {
            return string;
        }
        if (value instanceof Number number) {
            return state.numberToString(number.doubleValue());
        }
        if (value == null) {
            return state.string("nil");
        }
        if (value instanceof Boolean || value instanceof String) {
            return state.string(value.toString());
        }
        state.spend(30);
        return state.string(LuaType.of(value) + ": " + state.addressOf(value));
    }

    /** A field of a value's metatable, boxed. */
    static @Nullable Object field(LuaState state, @Nullable Object value, Event event) {
        LuaTable metatable = state.metatableOf(value);
        return metatable == null ? null : metatable.get(event.key());
    }
}
