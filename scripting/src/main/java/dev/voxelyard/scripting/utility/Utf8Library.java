package dev.voxelyard.scripting.utility;

import dev.voxelyard.scripting.lua.LuaBuffer;
import dev.voxelyard.scripting.lua.LuaCall;
import dev.voxelyard.scripting.lua.LuaError;
import dev.voxelyard.scripting.lua.LuaState;
import dev.voxelyard.scripting.lua.LuaString;
import java.util.function.IntUnaryOperator;

/** {@code utf8}. Like VoxelCore, it checks the first byte of each character and trusts the others. */
final class Utf8Library {
    private static final int FUEL_PER_BYTE = 3;

    private Utf8Library() {}

    static void install(LuaState state) {
        state.library("utf8")
                .define("tobytes", call -> {
                    state.charge(call.string(1).length());
                    call.push(ByteArrays.of(state, call.string(1).toByteArray(), call.isTrue(2)));
                })
                .define("tostring", call -> call.push(state.string(ByteArrays.bytes(call, 1))))
                .define("length", call -> call.push(length(text(call))))
                .define("codepoint", call -> call.push(call.string(1).length() == 0 ? 0 : decode(call.string(1), 0)))
                .define("sub", Utf8Library::sub)
                .define("upper", call -> map(call, Character::toUpperCase))
                .define("lower", call -> map(call, Character::toLowerCase))
                .define(
                        "encode",
                        call -> call.push(encode(call.buffer(), call.integer(1)).toLuaString()))
                .define(
                        "escape",
                        call -> call.push(new TextOutput(call, TextOutput.Controls.OCTAL)
                                .quoted(Values.raw(state, call.string(1)), true)
                                .finish()))
                .define(
                        "escape_xml",
                        call -> call.push(new TextOutput(call)
                                .xmlEscaped(Values.raw(state, call.string(1)), false)
                                .finish()));
    }

    private static LuaString text(LuaCall call) {
        LuaString text = call.string(1);
        call.state().spend((long) FUEL_PER_BYTE * text.length());
        return text;
    }

    private static int length(LuaString text) {
        int length = 0;
        for (int offset = 0; offset < text.length(); offset += width(text, offset)) {
            length++;
        }
        return length;
    }

    /** Positions below 1 count as 1. */
    private static void sub(LuaCall call) {
        LuaString text = text(call);
        int length = length(text);
        int first = Math.max(1, call.integer(2, 1));
        int last = Math.max(1, call.integer(3, length));
        if (first - 1 > length) {
            throw call.argumentError(2, "the string has only " + length + " characters");
        }
        int start = skip(text, 0, first - 1);
        call.push(call.state().substring(text, start, skip(text, start, last - first + 1)));
    }

    private static int skip(LuaString text, int from, int characters) {
        int offset = from;
        for (int skipped = 0; skipped < characters && offset < text.length(); skipped++) {
            offset += width(text, offset);
        }
        return Math.min(offset, text.length());
    }

    private static void map(LuaCall call, IntUnaryOperator mapping) {
        LuaString text = text(call);
        LuaBuffer result = call.buffer().reserve(text.length());
        for (int offset = 0; offset < text.length(); offset += width(text, offset)) {
            encode(result, mapping.applyAsInt(decode(text, offset)));
        }
        call.push(result.toLuaString());
    }

    private static int width(LuaString text, int offset) {
        int leadingOnes = Integer.numberOfLeadingZeros(~(text.byteAt(offset) << 24));
        if (leadingOnes == 1 || leadingOnes > 4) {
            throw new LuaError("utf8 decode error at byte " + (offset + 1));
        }
        return Math.max(1, leadingOnes);
    }

    private static int decode(LuaString text, int offset) {
        int width = width(text, offset);
        if (offset + width > text.length()) {
            throw new LuaError("utf8 decode error: the string ends inside a character");
        }
        int codePoint = text.byteAt(offset) & (0xFF >> width);
        for (int index = 1; index < width; index++) {
            codePoint = codePoint << 6 | (text.byteAt(offset + index) & 0x3F);
        }
        return codePoint;
    }

    private static LuaBuffer encode(LuaBuffer target, int codePoint) {
        if (codePoint < 0 || codePoint >= 1 << 21) {
            throw new LuaError(codePoint + " is not a code point");
        }
        if (codePoint < 0x80) {
            return target.appendByte(codePoint);
        }
        int following = codePoint < 0x800 ? 1 : codePoint < 0x10000 ? 2 : 3;
        target.appendByte((0xFF80 >> following) | (codePoint >> (6 * following)));
        for (int index = following - 1; index >= 0; index--) {
            target.appendByte(0x80 | ((codePoint >> (6 * index)) & 0x3F));
        }
        return target;
    }
}
