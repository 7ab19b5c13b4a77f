package dev.voxelyard.scripting.lua.library;

import dev.voxelyard.scripting.lua.Fuel;
import dev.voxelyard.scripting.lua.LuaBuffer;
import dev.voxelyard.scripting.lua.LuaCall;
import dev.voxelyard.scripting.lua.LuaError;
import dev.voxelyard.scripting.lua.LuaFunction;
import dev.voxelyard.scripting.lua.LuaState;
import dev.voxelyard.scripting.lua.LuaString;
import dev.voxelyard.scripting.lua.LuaTable;
import dev.voxelyard.scripting.lua.LuaType;
import dev.voxelyard.scripting.lua.number.NumberText;
import org.jspecify.annotations.Nullable;

/** The {@code table} table. As in LuaJIT, its functions ignore metamethods. */
final class TableLibrary {
    private TableLibrary() {}

    static void install(LuaState state) {
        state.library("table")
                .define("concat", TableLibrary::concatenate)
                .define("foreach", TableLibrary::forEach)
                .define("foreachi", TableLibrary::forEachElement)
                .define("getn", call -> call.push(call.table(1).length()))
                .define("insert", TableLibrary::insert)
                .define("maxn", TableLibrary::largestIndex)
                .define("move", TableLibrary::move)
                .define("remove", TableLibrary::remove)
                .define(
                        "sort",
                        call -> new TableSort(state, call.table(1), call.isNil(2) ? null : call.function(2)).sort());
    }

    private static void concatenate(LuaCall call) {
        LuaTable table = call.table(1);
        LuaString separator = call.isNil(2) ? LuaString.EMPTY : call.string(2);
        int first = call.integer(3, 1);
        int last = call.integer(4, table.length());
        LuaBuffer text = call.buffer();
        for (long index = first; index <= last; index++) {
            Object element = table.get((int) index);
            if (element instanceof LuaString string) {
                text.append(string);
            } else if (element instanceof Double number) {
                call.state().spend(Fuel.toFormat(number));
                text.append(NumberText.format(number));
            } else {
                throw new LuaError(
                        "invalid value (" + LuaType.of(element) + ") at index " + index + " in table for 'concat'");
            }
            if (index < last) {
                text.append(separator);
            }
        }
        call.push(text.toLuaString());
    }

    private static void insert(LuaCall call) {
        LuaTable table = call.table(1);
        if (call.count() == 2) {
            call.storeArgument(2, table, table.length() + 1);
        } else if (call.count() == 3) {
            int position = call.integer(2);
            int length = table.length();
            if (position <= length) {
                table.copyElements(table, length, length + 1, 1);
                table.copyElements(table, position, position + 1, (long) length - position);
            }
            call.storeArgument(3, table, position);
        } else {
            throw new LuaError("wrong number of arguments to 'insert'");
        }
    }

    private static void remove(LuaCall call) {
        LuaTable table = call.table(1);
        int length = table.length();
        int position = call.integer(2, length);
        if (position >= 1 && position <= length) {
            call.pushElement(table, position);
            table.copyElements(table, position + 1, position, (long) length - position);
            table.set(length, null);
        }
    }

    private static void move(LuaCall call) {
        LuaTable source = call.table(1);
        int first = call.integer(2);
        int last = call.integer(3);
        int to = call.integer(4);
        LuaTable target = call.isNil(5) ? source : call.table(5);
        target.copyElements(source, first, to, (long) last - first + 1);
        call.push(target);
    }

    private static void largestIndex(LuaCall call) {
        double largest = 0;
        LuaTable table = call.table(1);
        for (LuaTable.Entry entry = table.next(null); entry != null; entry = table.next(entry.key())) {
            if (entry.key() instanceof Double key) {
                largest = Math.max(largest, key);
            }
        }
        call.push(largest);
    }

    private static void forEach(LuaCall call) {
        LuaTable table = call.table(1);
        LuaFunction visitor = call.function(2);
        for (LuaTable.Entry entry = table.next(null); entry != null; entry = table.next(entry.key())) {
            if (pushUnlessNil(call, call.state().call(visitor, entry.key(), entry.value()))) {
                return;
            }
        }
    }

    private static void forEachElement(LuaCall call) {
        LuaTable table = call.table(1);
        LuaFunction visitor = call.function(2);
        int length = table.length();
        for (int index = 1; index <= length; index++) {
            if (pushUnlessNil(call, call.state().call(visitor, index, table.get(index)))) {
                return;
            }
        }
    }

    private static boolean pushUnlessNil(LuaCall call, @Nullable Object value) {
        if (value != null) {
            call.push(value);
        }
        return value != null;
    }
}
