package dev.voxelyard.scripting.utility;

import dev.voxelyard.scripting.lua.LuaCall;
import dev.voxelyard.scripting.lua.LuaError;
import dev.voxelyard.scripting.lua.LuaState;

/** {@code compression}, which knows gzip alone. */
final class CompressionLibrary {
    private CompressionLibrary() {}

    static void install(LuaState state) {
        state.library("compression")
                .define(
                        "encode",
                        call -> call.push(
                                ByteArrays.of(state, Gzip.compress(input(call), state::charge), call.isTrue(3))))
                .define("decode", call -> {
                    try {
                        call.push(ByteArrays.of(state, Gzip.expand(input(call), state::charge), call.isTrue(3)));
                    } catch (IllegalArgumentException e) {
                        throw new LuaError(String.valueOf(e.getMessage()));
                    }
                });
    }

    private static byte[] input(LuaCall call) {
        if (!call.text(2, "gzip").equals("gzip")) {
            throw call.argumentError(2, "unsupported compression algorithm; there is only \"gzip\"");
        }
        byte[] bytes = ByteArrays.bytes(call, 1);
        call.state().spend((long) Gzip.FUEL_PER_BYTE * bytes.length);
        return bytes;
    }
}
