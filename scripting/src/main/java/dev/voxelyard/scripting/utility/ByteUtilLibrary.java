package dev.voxelyard.scripting.utility;

import dev.voxelyard.scripting.lua.LuaCall;
import dev.voxelyard.scripting.lua.LuaError;
import dev.voxelyard.scripting.lua.LuaState;
import dev.voxelyard.scripting.lua.LuaString;
import org.jspecify.annotations.Nullable;

/** {@code byteutil}, which packs values by a format of one letter for each. Unknown letters are skipped. */
final class ByteUtilLibrary {
    @FunctionalInterface
    private interface FieldVisitor {
        void visit(Field field);
    }

    /** A field of a format; {@code index} counts the fields before it. */
    private record Field(int index, BinaryNumber type, boolean isBoolean, int offset, boolean bigEndian) {}

    private ByteUtilLibrary() {}

    static void install(LuaState state) {
        state.library("byteutil")
                .define("get_size", call -> call.push(size(call)))
                .define("pack", call -> call.push(ByteArrays.of(state, pack(call), false)))
                .define("tpack", call -> call.push(ByteArrays.of(state, pack(call), true)))
                .define("unpack", ByteUtilLibrary::unpack);
    }

    private static byte[] pack(LuaCall call) {
        byte[] bytes = ByteArray.allocate(call.state(), size(call));
        walk(call, field -> {
            int argument = field.index() + 2;
            double value = field.isBoolean() ? (call.isTrue(argument) ? 1 : 0) : call.number(argument, 0);
            field.type().write(bytes, field.offset(), field.bigEndian(), value);
        });
        return bytes;
    }

    private static void unpack(LuaCall call) {
        byte[] bytes = call.value(2) instanceof ByteArray array ? array.storage() : ByteArrays.bytes(call, 2);
        int available = call.value(2) instanceof ByteArray array ? array.length() : bytes.length;
        int needed = size(call);
        if (needed > available) {
            throw new LuaError("buffer underflow: the format takes " + needed + " bytes, of " + available);
        }
        walk(call, field -> {
            double value = field.type().read(bytes, field.offset(), field.bigEndian());
            if (field.isBoolean()) {
                call.push(value != 0);
            } else {
                call.push(value);
            }
        });
    }

    private static int size(LuaCall call) {
        return walk(call, field -> {});
    }

    /** Visits the fields of the format in the first argument, and returns the bytes that they take. */
    private static int walk(LuaCall call, FieldVisitor visitor) {
        LuaString format = call.string(1);
        call.state().spend(6L * format.length());
        boolean bigEndian = false;
        int offset = 0;
        int fields = 0;
        for (int position = 0; position < format.length(); position++) {
            int letter = format.byteAt(position);
            BinaryNumber type = typeOf(letter);
            if (type != null) {
                visitor.visit(new Field(fields++, type, letter == '?', offset, bigEndian));
                offset = Math.addExact(offset, type.size());
            } else if ("<=@>!".indexOf(letter) >= 0) {
                bigEndian = letter == '>' || letter == '!';
            }
        }
        return offset;
    }

    private static @Nullable BinaryNumber typeOf(int letter) {
        return switch (letter) {
            case 'b' -> BinaryNumber.INT8;
            case 'B', '?' -> BinaryNumber.UINT8;
            case 'h' -> BinaryNumber.INT16;
            case 'H' -> BinaryNumber.UINT16;
            case 'i' -> BinaryNumber.INT32;
            case 'I' -> BinaryNumber.UINT32;
            case 'l', 'L' -> BinaryNumber.INT64;
            case 'f' -> BinaryNumber.FLOAT32;
            case 'd' -> BinaryNumber.FLOAT64;
            default -> null;
        };
    }
}
