package dev.voxelyard.scripting.utility;

import dev.voxelyard.scripting.lua.LuaCall;
import dev.voxelyard.scripting.lua.LuaError;
import dev.voxelyard.scripting.lua.LuaState;
import dev.voxelyard.scripting.lua.LuaString;
import java.util.Base64;

/** {@code base64}, in the standard and the URL-safe alphabet. */
final class Base64Library {
    private Base64Library() {}

    static void install(LuaState state) {
        state.library("base64")
                .define("encode", call -> encode(call, Base64.getEncoder()))
                .define("decode", call -> decode(call, Base64.getDecoder()))
                .define("encode_urlsafe", call -> encode(call, Base64.getUrlEncoder()))
                .define("decode_urlsafe", call -> decode(call, Base64.getUrlDecoder()));
    }

    private static void encode(LuaCall call, Base64.Encoder encoder) {
        byte[] bytes = ByteArrays.bytes(call, 1);
        call.state().charge(bytes.length * 4L / 3);
        call.push(call.state().string(encoder.encode(bytes)));
    }

    private static void decode(LuaCall call, Base64.Decoder decoder) {
        LuaString text = call.string(1);
        call.state().charge(2L * text.length());
        try {
            call.push(ByteArrays.of(call.state(), decoder.decode(text.toByteArray()), call.isTrue(2)));
        } catch (IllegalArgumentException e) {
            throw new LuaError("invalid Base64: " + e.getMessage());
        }
    }
}
