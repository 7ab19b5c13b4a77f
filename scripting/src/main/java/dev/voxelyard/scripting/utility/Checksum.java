package dev.voxelyard.scripting.utility;

import dev.voxelyard.scripting.lua.LuaState;
import java.util.stream.IntStream;

/** {@code crc32}. The JDK's class cannot go on from an earlier sum, which scripts may pass. */
final class Checksum {
    private static final int POLYNOMIAL = 0xEDB88320;
    private static final int[] REMAINDERS =
            IntStream.range(0, 256).map(Checksum::remainder).toArray();

    private Checksum() {}

    static void install(LuaState state) {
        state.globals().define("crc32", call -> {
            byte[] bytes = ByteArrays.bytes(call, 1);
            state.spend(bytes.length);
            int sum = ~(int) (long) call.number(2, 0);
            for (byte next : bytes) {
                sum = REMAINDERS[(sum ^ next) & 0xFF] ^ (sum >>> Byte.SIZE);
            }
            call.push(Integer.toUnsignedLong(~sum));
        });
    }

    private static int remainder(int value) {
        int rest = value;
        for (int bit = 0; bit < Byte.SIZE; bit++) {
            rest = (rest >>> 1) ^ ((rest & 1) * POLYNOMIAL);
        }
        return rest;
    }
}
