package dev.voxelyard.scripting.lua.library;

import dev.voxelyard.scripting.lua.LuaCall;
import dev.voxelyard.scripting.lua.LuaState;
import java.util.HexFormat;
import java.util.function.IntBinaryOperator;

/** LuaJIT's {@code bit}: operations on signed 32-bit integers. */
final class BitLibrary {
    /** Adding this leaves a number's rounded value, modulo 2^32, in the low bits of the sum. */
    private static final double ALIGNER = 0x1.8p52;

    private BitLibrary() {}

    static void install(LuaState state) {
        state.library("bit")
                .define("tobit", call -> call.push(bits(call, 1)))
                .define("bnot", call -> call.push(~bits(call, 1)))
                .define("bswap", call -> call.push(Integer.reverseBytes(bits(call, 1))))
                .define("band", call -> fold(call, (left, right) -> left & right))
                .define("bor", call -> fold(call, (left, right) -> left | right))
                .define("bxor", call -> fold(call, (left, right) -> left ^ right))
                .define("lshift", call -> call.push(bits(call, 1) << bits(call, 2)))
                .define("rshift", call -> call.push(bits(call, 1) >>> bits(call, 2)))
                .define("arshift", call -> call.push(bits(call, 1) >> bits(call, 2)))
                .define("rol", call -> call.push(Integer.rotateLeft(bits(call, 1), bits(call, 2))))
                .define("ror", call -> call.push(Integer.rotateRight(bits(call, 1), bits(call, 2))))
                .define("tohex", BitLibrary::toHex);
    }

    private static int bits(LuaCall call, int index) {
        return (int) Double.doubleToRawLongBits(call.number(index) + ALIGNER);
    }

    private static void fold(LuaCall call, IntBinaryOperator operator) {
        call.state().spend(call.count());
        int result = bits(call, 1);
        for (int index = 2; index <= call.count(); index++) {
            result = operator.applyAsInt(result, bits(call, index));
        }
        call.push(result);
    }

    private static void toHex(LuaCall call) {
        int value = bits(call, 1);
        int wanted = call.isNil(2) ? 8 : bits(call, 2);
        int digits = (int) Math.min(Math.abs((long) wanted), 254);
        call.state().spend(20);
        String text =
                "0".repeat(digits) + (wanted < 0 ? HexFormat.of().withUpperCase() : HexFormat.of()).toHexDigits(value);
        call.push(text.substring(text.length() - digits));
    }
}
