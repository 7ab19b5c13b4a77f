package dev.voxelyard.scripting.utility;

import dev.voxelyard.scripting.lua.HostFunction;
import dev.voxelyard.scripting.lua.LuaCall;
import dev.voxelyard.scripting.lua.LuaError;
import dev.voxelyard.scripting.lua.LuaState;
import java.util.Map;

/** {@code bjson}. */
final class BinaryJsonLibrary {
    private BinaryJsonLibrary() {}

    static void install(LuaState state) {
        state.library("bjson")
                .define("tobytes", reporting(BinaryJsonLibrary::toBytes))
                .define("frombytes", reporting(BinaryJsonLibrary::fromBytes));
    }

    private static void toBytes(LuaCall call) {
        LuaState state = call.state();
        if (!(Values.rawFromLua(state, call.table(1)) instanceof Map<?, ?> document)) {
            throw call.argumentError(1, "a table of named values expected, got a list");
        }
        byte[] bytes = BinaryJson.encode(document, Values.RAW, state::charge);
        if (call.count() < 2 || call.isTrue(2)) {
            state.spend((long) Gzip.FUEL_PER_BYTE * bytes.length);
            bytes = Gzip.compress(bytes, state::charge);
        }
        call.push(ByteArrays.of(state, bytes));
    }

    private static void fromBytes(LuaCall call) {
        LuaState state = call.state();
        byte[] bytes = ByteArrays.bytes(call, 1);
        state.spend((long) Gzip.FUEL_PER_BYTE * bytes.length);
        call.push(Values.rawToLua(state, BinaryJson.decode(bytes, Values.RAW, state::charge)));
    }

    private static HostFunction reporting(HostFunction body) {
        return call -> {
            try {
                body.invoke(call);
            } catch (IllegalArgumentException e) {
                throw new LuaError(String.valueOf(e.getMessage()));
            }
        };
    }
}
