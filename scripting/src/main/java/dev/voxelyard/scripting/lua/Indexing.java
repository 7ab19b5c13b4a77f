package dev.voxelyard.scripting.lua;

import org.jspecify.annotations.Nullable;

/** Reads and writes that need no call. Each method returns false, having changed nothing, if the access may need one. */
final class Indexing {
    private static final LuaString NEWINDEX = Event.NEWINDEX.key();

    private Indexing() {}

    static boolean tryGet(
            @Nullable Object target,
            @Nullable Object key,
            double keyNumber,
            @Nullable Object[] refs,
            double[] numbers,
            int to) {
        if (target instanceof LuaTable table) {
            Object value = table.read(key, keyNumber, numbers, to);
            if (value != null || table.metatable == null) {
                Slots.setRef(refs, to, value);
                return true;
            }
        } else if (key == Slots.NUMBER && target instanceof NumberArray array && array.holds(keyNumber)) {
            Slots.setNumber(refs, numbers, to, array.get((int) keyNumber - 1));
            return true;
        }
        return false;
    }

    static boolean trySet(
            @Nullable Object target, @Nullable Object key, double keyNumber, @Nullable Object value, double number) {
        if (target instanceof LuaTable table) {
            if (table.metatable == null
                    || table.metatable.fieldRef(NEWINDEX) == null
                    || table.read(key, keyNumber, table.meter.scratch, 0) != null) {
                table.write(key, keyNumber, value, number);
                return true;
            }
        } else if (key == Slots.NUMBER
                && value == Slots.NUMBER
                && target instanceof NumberArray array
                && array.holds(keyNumber)) {
            array.set((int) keyNumber - 1, number);
            return true;
        }
        return false;
    }
}
