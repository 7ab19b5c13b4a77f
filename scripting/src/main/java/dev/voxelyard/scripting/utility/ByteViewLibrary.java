package dev.voxelyard.scripting.utility;

import dev.voxelyard.scripting.lua.HostFunction;
import dev.voxelyard.scripting.lua.LuaCall;
import dev.voxelyard.scripting.lua.LuaState;
import dev.voxelyard.scripting.lua.LuaString;
import dev.voxelyard.scripting.lua.LuaTable;
import dev.voxelyard.scripting.lua.NumberArray;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** {@code U16view} and its kin, which show a {@code Bytearray} as little-endian numbers of one type. */
final class ByteViewLibrary {
    private static final LuaString SIZE = LuaString.of("size");
    private static final LuaString BYTES = LuaString.of("bytes");
    private static final Map<String, BinaryNumber> TYPES = Map.of(
            "I8view", BinaryNumber.INT8,
            "I16view", BinaryNumber.INT16,
            "U16view", BinaryNumber.UINT16,
            "I32view", BinaryNumber.INT32,
            "U32view", BinaryNumber.UINT32,
            "I64view", BinaryNumber.INT64,
            "U64view", BinaryNumber.UINT64,
            "FLTview", BinaryNumber.FLOAT32,
            "DBLview", BinaryNumber.FLOAT64);

    private static final class View extends NumberArray {
        private final String name;
        private final BinaryNumber type;
        private final ByteArray array;

        View(LuaTable metatable, String name, BinaryNumber type, ByteArray array) {
            super(metatable);
            this.name = name;
            this.type = type;
            this.array = array;
        }

        @Override
        public int length() {
            return array.length() / type.size();
        }

        @Override
        public double get(int offset) {
            return type.read(array.storage(), offset * type.size(), false);
        }

        @Override
        public void set(int offset, double value) {
            type.write(array.storage(), offset * type.size(), false, value);
        }

        @Override
        protected void visitValues(Consumer<@Nullable Object> visitor) {
            visitor.accept(array);
        }
    }

    private ByteViewLibrary() {}

    static void install(LuaState state) {
        LuaTable metatable = state.newTable()
                .define("__index", ByteViewLibrary::index)
                .define("__newindex", ByteViewLibrary::newIndex)
                .define(
                        "__tostring",
                        call -> call.push(
                                "FFI" + self(call).name + "[" + self(call).length() + "]{...}"));
        ByteArrayLibrary.defineIteration(state, metatable);
        new TreeMap<>(TYPES).forEach((name, type) -> {
            HostFunction construct = call -> {
                state.charge(32);
                call.push(new View(metatable, name, type, call.userdata(2, ByteArray.class, "Bytearray")));
            };
            state.library(name)
                    .define("typesize", call -> call.push(type.size()))
                    .setMetatable(state.newTable().set("__call", state.function(name, construct, metatable)));
        });
    }

    private static View self(LuaCall call) {
        return call.userdata(1, View.class, "view");
    }

    private static void index(LuaCall call) {
        if (SIZE.equals(call.value(2))) {
            call.push(self(call).length());
        } else if (BYTES.equals(call.value(2))) {
            call.push(self(call).array);
        }
    }

    private static void newIndex(LuaCall call) {
        int position = call.integer(2);
        if (position >= 1 && position <= self(call).length()) {
            self(call).set(position - 1, call.number(3));
        }
    }
}
