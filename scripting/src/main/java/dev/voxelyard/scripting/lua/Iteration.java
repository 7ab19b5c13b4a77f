package dev.voxelyard.scripting.lua;

import org.jspecify.annotations.Nullable;

/** The iterators of {@code pairs} and {@code ipairs}. A {@code for} loop knows them, and steps without calling. */
final class Iteration {
    /** In a loop's control slot: the slot's number is a cursor of the table, which saves looking up the last key. */
    private static final Object CURSOR = new Object();

    final HostClosure next;
    final HostClosure nextElement;

    Iteration(Meter meter) {
        next = new HostClosure(meter, "next", Iteration::next);
        nextElement = new HostClosure(meter, "ipairs_aux", Iteration::nextElement);
    }

    /** Sets the variables of the loop whose iterator is in a slot, or the first to nil at the end. */
    boolean tryStep(@Nullable Object[] refs, double[] numbers, int loop, int variables) {
        if (variables > 2 || !(refs[loop + 1] instanceof LuaTable table)) {
            return false;
        }
        int control = loop + 2;
        int key = loop + 3;
        if (next.equals(refs[loop]) && (refs[control] == null || refs[control] == CURSOR)) {
            int cursor = table.advance(refs[control] == null ? LuaTable.NO_ENTRY : (int) numbers[control]);
            if (cursor == LuaTable.NO_ENTRY) {
                refs[key] = null;
            } else {
                Slots.setRef(refs, control, CURSOR);
                numbers[control] = cursor;
                table.readAt(cursor, refs, numbers, key);
            }
            return true;
        }
        if (nextElement.equals(refs[loop]) && refs[control] == Slots.NUMBER) {
            double index = ++numbers[control];
            Object value = table.read(Slots.NUMBER, index, numbers, key + 1);
            Slots.setRef(refs, key + 1, value);
            if (value == null) {
                refs[key] = null;
            } else {
                Slots.setNumber(refs, numbers, key, index);
            }
            return true;
        }
        return false;
    }

    private static void next(LuaCall call) {
        LuaTable table = call.table(1);
        int cursor = table.advance(table.cursorOf(call.ref(2), call.rawNumber(2)));
        call.pushNil();
        if (cursor != LuaTable.NO_ENTRY) {
            call.pushNil();
            table.readAt(cursor, call.stack.refs, call.stack.numbers, call.top - 2);
        }
    }

    private static void nextElement(LuaCall call) {
        LuaTable table = call.table(1);
        int index = call.integer(2) + 1;
        if (table.get(index) != null) {
            call.push(index).pushElement(table, index);
        }
    }
}
