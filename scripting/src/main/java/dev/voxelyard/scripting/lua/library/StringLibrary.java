package dev.voxelyard.scripting.lua.library;

import dev.voxelyard.scripting.lua.LuaBuffer;
import dev.voxelyard.scripting.lua.LuaCall;
import dev.voxelyard.scripting.lua.LuaError;
import dev.voxelyard.scripting.lua.LuaState;
import dev.voxelyard.scripting.lua.LuaString;
import dev.voxelyard.scripting.lua.LuaTable;
import java.util.Objects;

/** The {@code string} table. */
final class StringLibrary {
    private static final int MAX_BYTES_RETURNED = 8000;

    private StringLibrary() {}

    static void install(LuaState state) {
        LuaTable string = state.library("string")
                .define("byte", StringLibrary::bytes)
                .define("char", StringLibrary::fromBytes)
                .define("find", call -> PatternFunctions.search(call, true))
                .define("format", StringFormat::format)
                .define("gmatch", PatternFunctions::iterate)
                .define("gsub", PatternFunctions::substitute)
                .define("len", call -> call.push(call.string(1).length()))
                .define("lower", call -> switchCase(call, 'A', 'Z'))
                .define("match", call -> PatternFunctions.search(call, false))
                .define("rep", StringLibrary::repeat)
                .define("reverse", StringLibrary::reverse)
                .define("sub", StringLibrary::substring)
                .define("upper", call -> switchCase(call, 'a', 'z'));
        Objects.requireNonNull(state.metatableOf(LuaString.EMPTY)).set("__index", string);
    }

    /** A position that counts from 1, or back from the end, as an offset from 0 up to the length. */
    static int startOffset(int position, int length) {
        return position < 0 ? Math.max(0, length + position) : Math.max(0, Math.min(length, position - 1));
    }

    private static int endOffset(int position, int length) {
        return position < 0 ? length + position + 1 : Math.min(length, position);
    }

    private static void substring(LuaCall call) {
        LuaString string = call.string(1);
        int start = startOffset(call.integer(2), string.length());
        int end = endOffset(call.integer(3, -1), string.length());
        call.push(start < end ? call.state().substring(string, start, end) : LuaString.EMPTY);
    }

    private static void bytes(LuaCall call) {
        LuaString string = call.string(1);
        int position = call.integer(2, 1);
        int start = startOffset(position, string.length());
        int end = Math.max(start, endOffset(call.integer(3, position), string.length()));
        if (end - start > MAX_BYTES_RETURNED) {
            throw new LuaError("string slice too long");
        }
        call.state().spend(end - start);
        for (int index = start; index < end; index++) {
            call.push(string.byteAt(index));
        }
    }

    private static void fromBytes(LuaCall call) {
        call.state().spend(call.count());
        byte[] bytes = new byte[call.count()];
        for (int index = 1; index <= bytes.length; index++) {
            int value = call.integer(index);
            if (value < 0 || value > 255) {
                throw call.argumentError(index, "invalid value");
            }
            bytes[index - 1] = (byte) value;
        }
        call.push(call.state().string(bytes));
    }

    private static void switchCase(LuaCall call, char first, char last) {
        LuaString string = call.string(1);
        LuaBuffer result = call.buffer().reserve(string.length());
        for (int index = 0; index < string.length(); index++) {
            int value = string.byteAt(index);
            result.appendByte(value >= first && value <= last ? value ^ ('a' - 'A') : value);
        }
        call.push(result.toLuaString());
    }

    private static void reverse(LuaCall call) {
        LuaString string = call.string(1);
        LuaBuffer result = call.buffer().reserve(string.length());
        for (int index = string.length() - 1; index >= 0; index--) {
            result.appendByte(string.byteAt(index));
        }
        call.push(result.toLuaString());
    }

    private static void repeat(LuaCall call) {
        LuaString string = call.string(1);
        int times = call.integer(2);
        LuaString separator = call.isNil(3) ? LuaString.EMPTY : call.string(3);
        long length = ((long) string.length() + separator.length()) * times - separator.length();
        if (length <= 0) {
            call.push(LuaString.EMPTY);
            return;
        }
        LuaBuffer result = call.buffer().reserve(length).append(string);
        if (times > 1) {
            result.append(separator).repeatUpTo((int) length);
        }
        call.push(result.toLuaString());
    }
}
