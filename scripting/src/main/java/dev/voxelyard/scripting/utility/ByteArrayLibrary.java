package dev.voxelyard.scripting.utility;

import dev.voxelyard.scripting.lua.Fuel;
import dev.voxelyard.scripting.lua.LuaCall;
import dev.voxelyard.scripting.lua.LuaError;
import dev.voxelyard.scripting.lua.LuaFunction;
import dev.voxelyard.scripting.lua.LuaState;
import dev.voxelyard.scripting.lua.LuaString;
import dev.voxelyard.scripting.lua.LuaTable;
import dev.voxelyard.scripting.lua.LuaType;
import dev.voxelyard.scripting.lua.NumberArray;
import java.util.Arrays;

/** {@code Bytearray}: its constructor, its methods and its metatable. */
final class ByteArrayLibrary {
    private static final int MIN_CAPACITY = 8;
    private static final LuaString SIZE = LuaString.of("size");
    private static final LuaString CAPACITY = LuaString.of("capacity");

    private ByteArrayLibrary() {}

    static void install(LuaState state) {
        LuaTable methods = state.library("Bytearray")
                .define("append", call -> insertAt(call, self(call).length(), 2))
                .define("insert", ByteArrayLibrary::insert)
                .define("remove", ByteArrayLibrary::remove)
                .define("clear", call -> self(call).remove(state, 0, self(call).length()))
                .define("trim", ByteArrayLibrary::trim)
                .define("reserve", ByteArrayLibrary::reserve)
                .define("get_capacity", call -> call.push(self(call).storage().length))
                .define("slice", ByteArrayLibrary::slice)
                .define("fill", ByteArrayLibrary::fill)
                .define("copy", call -> copy(call, call.userdata(3, ByteArray.class, "Bytearray"), 4))
                .define("move", call -> copy(call, self(call), 3))
                .setMetatable(state.newTable().define("__call", call -> construct(call, 2)));
        ByteArray.metatable(state)
                .set("__index", state.function("__index", call -> index(call, methods), methods))
                .define("__newindex", ByteArrayLibrary::newIndex)
                .define(
                        "__tostring",
                        call -> call.push("FFIBytearray[" + self(call).length() + "]{...}"));
        defineIteration(state, ByteArray.metatable(state));
        state.globals()
                .define("Bytearray_construct", call -> construct(call, 1))
                .define("Bytearray_as_string", call -> call.push(state.string(ByteArrays.bytes(call, 1))));
    }

    /** Lets {@code pairs} and {@code ipairs} walk the {@link NumberArray}s that have a metatable. */
    static void defineIteration(LuaState state, LuaTable metatable) {
        LuaFunction step = state.function("next", call -> {
            NumberArray array = call.userdata(1, NumberArray.class, "Bytearray");
            int done = call.integer(2);
            if (done >= 0 && done < array.length()) {
                call.push(done + 1).push(array.get(done));
            }
        });
        LuaFunction start =
                state.function("ipairs", call -> call.push(step).pushArgument(1).push(0), step);
        metatable.set("__ipairs", start).set("__pairs", start);
    }

    private static ByteArray self(LuaCall call) {
        return call.userdata(1, ByteArray.class, "Bytearray");
    }

    private static void construct(LuaCall call, int index) {
        LuaState state = call.state();
        if (call.isNil(index) || call.type(index) == LuaType.NUMBER) {
            int size = call.integer(index, 0);
            if (size < 0) {
                throw new LuaError("the size of a Bytearray must not be negative");
            }
            call.push(new ByteArray(state, size, Math.max(size, MIN_CAPACITY)));
            return;
        }
        byte[] bytes = ByteArrays.bytes(call, index);
        int capacity = call.type(index) == LuaType.STRING ? bytes.length : Math.max(bytes.length, MIN_CAPACITY);
        ByteArray array = new ByteArray(state, 0, capacity);
        array.insert(state, 0, bytes);
        call.push(array);
    }

    private static void index(LuaCall call, LuaTable methods) {
        Object key = call.value(2);
        if (SIZE.equals(key)) {
            call.push(self(call).length());
        } else if (CAPACITY.equals(key)) {
            call.push(self(call).storage().length);
        } else if (key instanceof Double position
                && position >= 1
                && position <= self(call).length()) {
            call.push(self(call).get(position.intValue() - 1));
        } else {
            call.push(methods.get(key));
        }
    }

    private static void newIndex(LuaCall call) {
        ByteArray array = self(call);
        double position = call.number(2);
        if (position == array.length() + 1) {
            insertAt(call, array.length(), 3);
        } else if (position >= 1 && position <= array.length()) {
            array.set((int) position - 1, call.number(3));
        }
    }

    private static void insert(LuaCall call) {
        int length = self(call).length();
        if (call.isNil(3)) {
            insertAt(call, length, 2);
        } else if (call.integer(2) >= 1 && call.integer(2) <= length + 1) {
            insertAt(call, call.integer(2) - 1, 3);
        }
    }

    private static void insertAt(LuaCall call, int offset, int argument) {
        byte[] bytes = call.type(argument) == LuaType.NUMBER
                ? new byte[] {(byte) (long) call.number(argument)}
                : ByteArrays.bytes(call, argument);
        self(call).insert(call.state(), offset, bytes);
    }

    private static void remove(LuaCall call) {
        ByteArray array = self(call);
        int position = call.integer(2);
        int count = call.integer(3, 1);
        if (position >= 1 && position <= array.length() && count > 0) {
            array.remove(call.state(), position - 1, Math.min(count, array.length() - position + 1));
        }
    }

    private static void trim(LuaCall call) {
        ByteArray array = self(call);
        if (array.length() > 0 && array.length() < array.storage().length) {
            array.setCapacity(call.state(), array.length());
        }
    }

    private static void reserve(LuaCall call) {
        if (call.integer(2) > self(call).storage().length) {
            self(call).setCapacity(call.state(), call.integer(2));
        }
    }

    private static void slice(LuaCall call) {
        ByteArray array = self(call);
        int position = call.integer(2, 1);
        if (position < 1 || position > array.length()) {
            call.push(new ByteArray(call.state(), 0, MIN_CAPACITY));
            return;
        }
        int length = Math.min(call.integer(3, Integer.MAX_VALUE), array.length() - position + 1);
        ByteArray slice = new ByteArray(call.state(), length, length);
        System.arraycopy(array.storage(), position - 1, slice.storage(), 0, length);
        call.push(slice);
    }

    private static void fill(LuaCall call) {
        ByteArray array = self(call);
        boolean whole = call.isNil(2) || call.integer(3, 0) <= 0;
        int count = whole ? array.length() : call.integer(3);
        int start = whole ? 0 : offsetOfRange(call, 2, array, count);
        call.state().spend(count / Fuel.BYTES_PER_UNIT);
        Arrays.fill(array.storage(), start, start + count, (byte) (long) call.number(4, 0));
    }

    /** The argument at {@code positionIndex} is the position in the target, and the next one is the count. */
    private static void copy(LuaCall call, ByteArray target, int positionIndex) {
        int count = call.integer(positionIndex + 1);
        if (count <= 0) {
            throw call.argumentError(positionIndex + 1, "the number of bytes must be positive");
        }
        int from = offsetOfRange(call, 2, self(call), count);
        int to = offsetOfRange(call, positionIndex, target, count);
        call.state().spend(count / Fuel.BYTES_PER_UNIT);
        System.arraycopy(self(call).storage(), from, target.storage(), to, count);
    }

    private static int offsetOfRange(LuaCall call, int index, ByteArray array, int count) {
        int position = call.integer(index);
        if (position < 1 || position - 1L + count > array.length()) {
            throw call.argumentError(index, "the range is out of the bounds of " + array.length() + " bytes");
        }
        return position - 1;
    }
}
