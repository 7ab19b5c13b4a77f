package dev.voxelyard.scripting.lua;

import org.jspecify.annotations.Nullable;

/**
 * How values are stored without boxing. A slot (a register, a table entry, an upvalue) is a reference and a double.
 * The reference is {@link #NUMBER} when the double is the value, null for nil, one of two canonical objects for a
 * boolean, and otherwise the value itself.
 */
final class Slots {
    static final Object NUMBER = new Object();
    static final Object TRUE = true;
    static final Object FALSE = false;

    private Slots() {}

    static boolean isTrue(@Nullable Object ref) {
        return ref != null && ref != FALSE;
    }

    static Object of(boolean value) {
        return value ? TRUE : FALSE;
    }

    /** Reading first spares the collector's write barrier when the slot already holds a number. */
    static void setNumber(@Nullable Object[] refs, double[] numbers, int slot, double value) {
        numbers[slot] = value;
        if (refs[slot] != NUMBER) {
            refs[slot] = NUMBER;
        }
    }

    static void setRef(@Nullable Object[] refs, int slot, @Nullable Object ref) {
        if (refs[slot] != ref) {
            refs[slot] = ref;
        }
    }

    static void copy(@Nullable Object[] refs, double[] numbers, int from, int to) {
        numbers[to] = numbers[from];
        setRef(refs, to, refs[from]);
    }

    static @Nullable Object box(@Nullable Object ref, double number) {
        return ref == NUMBER ? Double.valueOf(number) : ref;
    }

    /** The reference half of a value that comes from Java. */
    static @Nullable Object refOf(@Nullable Object value, Meter meter) {
        if (value == null || value instanceof LuaString || value instanceof HeapObject) {
            return value;
        }
        if (value instanceof Number) {
            return NUMBER;
        }
        if (value instanceof Boolean flag) {
            return of(flag);
        }
        if (value instanceof String text) {
            return LuaString.encode(text, meter);
        }
        throw new IllegalArgumentException(
                "Not a Lua value: " + value.getClass().getName());
    }

    /** The double half of a value that comes from Java. */
    static double numberOf(@Nullable Object value) {
        return value instanceof Number number ? number.doubleValue() : 0;
    }

    static boolean rawEqual(
            @Nullable Object left, double leftNumber, @Nullable Object right, double rightNumber, Meter meter) {
        if (left == right) {
            return left != NUMBER || leftNumber == rightNumber;
        }
        return left instanceof LuaString first && right instanceof LuaString second && first.sameBytes(second, meter);
    }
}
