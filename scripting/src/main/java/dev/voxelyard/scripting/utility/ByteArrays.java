package dev.voxelyard.scripting.utility;

import dev.voxelyard.scripting.lua.LuaCall;
import dev.voxelyard.scripting.lua.LuaState;
import dev.voxelyard.scripting.lua.LuaString;
import dev.voxelyard.scripting.lua.LuaTable;
import dev.voxelyard.scripting.lua.LuaUserdata;

/** Passes bytes between scripts and host functions. */
public final class ByteArrays {
    private ByteArrays() {}

    /** A {@code Bytearray} with a copy of the bytes. */
    public static LuaUserdata of(LuaState state, byte[] bytes) {
        ByteArray array = new ByteArray(state, bytes.length, bytes.length);
        System.arraycopy(bytes, 0, array.storage(), 0, bytes.length);
        return array;
    }

    /** The bytes as a list of numbers if {@code asTable}, or else as a {@code Bytearray}. */
    public static Object of(LuaState state, byte[] bytes, boolean asTable) {
        if (!asTable) {
            return of(state, bytes);
        }
        state.spend(bytes.length);
        LuaTable table = state.newTable(bytes.length, 0);
        for (int offset = 0; offset < bytes.length; offset++) {
            table.setNumber(offset + 1, bytes[offset] & 0xFF);
        }
        return table;
    }

    /** A copy of the bytes of an argument: a {@code Bytearray}, a string, or a list of numbers taken modulo 256. */
    public static byte[] bytes(LuaCall call, int index) {
        LuaState state = call.state();
        Object value = call.value(index);
        if (value instanceof ByteArray array) {
            return array.toBytes(state);
        }
        if (value instanceof LuaString string) {
            state.charge(string.length());
            return string.toByteArray();
        }
        if (!(value instanceof LuaTable table)) {
            throw call.typeError(index, "Bytearray");
        }
        byte[] bytes = ByteArray.allocate(state, table.length());
        for (int offset = 0; offset < bytes.length; offset++) {
            Double number = state.toNumber(table.get(offset + 1));
            if (number == null) {
                throw call.argumentError(index, "element " + (offset + 1) + " is not a number");
            }
            bytes[offset] = (byte) number.longValue();
        }
        return bytes;
    }
}
