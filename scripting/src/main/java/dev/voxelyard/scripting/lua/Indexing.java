package dev.voxelyard.scripting.lua;

import org.jspecify.annotations.Nullable;

/** Reads and writes that need no call. Each method returns false, having changed nothing, if the access may need one. */
final class Indexing {
    /** How many tables of {@code __index} are followed here; the slow path follows longer chains, and pays for them. */
    private static final int SHORT_CHAIN = 4;

    private static final LuaString INDEX = Event.INDEX.key();
    private static final LuaString NEWINDEX = Event.NEWINDEX.key();

    private Indexing() {}

    static boolean tryGetField(CallStack stack, @Nullable Object target, @Nullable Object key, int to) {
        if (!(key instanceof LuaString name)) {
            return false;
        }
        Object holder = target;
        for (int link = 0; link < SHORT_CHAIN; link++) {
            LuaTable metatable;
            if (holder instanceof LuaTable table) {
                Object value = table.readField(name, stack.numbers, to);
                metatable = table.metatable;
                if (value != null || metatable == null) {
                    Slots.setRef(stack.refs, to, value);
                    return true;
                }
            } else {
                metatable = stack.state.metatableOf(holder);
                if (metatable == null) {
                    return false;
                }
            }
            holder = metatable.fieldRef(INDEX);
        }
        return false;
    }

    static boolean tryGet(CallStack stack, @Nullable Object target, @Nullable Object key, double keyNumber, int to) {
        if (target instanceof LuaTable table) {
            Object value = table.read(key, keyNumber, stack.numbers, to);
            if (value != null || table.metatable == null) {
                Slots.setRef(stack.refs, to, value);
                return true;
            }
        } else if (key == Slots.NUMBER && target instanceof NumberArray array && array.holds(keyNumber)) {
            Slots.setNumber(stack.refs, stack.numbers, to, array.get((int) keyNumber - 1));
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
