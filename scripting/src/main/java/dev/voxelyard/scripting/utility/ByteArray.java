package dev.voxelyard.scripting.utility;

import dev.voxelyard.scripting.lua.Fuel;
import dev.voxelyard.scripting.lua.LuaError;
import dev.voxelyard.scripting.lua.LuaState;
import dev.voxelyard.scripting.lua.LuaString;
import dev.voxelyard.scripting.lua.LuaTable;
import dev.voxelyard.scripting.lua.NumberArray;
import java.util.Arrays;

/** What scripts know as a {@code Bytearray}. It grows in VoxelCore's steps, since scripts can ask for its capacity. */
final class ByteArray extends NumberArray {
    private static final int OVERHEAD_BYTES = 48;
    private static final LuaString METATABLE_KEY = LuaString.of("Bytearray");

    private byte[] bytes;
    private int size;

    /** An array of zeros. */
    ByteArray(LuaState state, long size, long capacity) {
        super(metatable(state));
        this.bytes = allocate(state, capacity);
        this.size = (int) size;
    }

    /** The metatable that a state's byte arrays share. */
    static LuaTable metatable(LuaState state) {
        if (state.registry().get(METATABLE_KEY) instanceof LuaTable known) {
            return known;
        }
        LuaTable created = state.newTable();
        state.registry().set(METATABLE_KEY, created);
        return created;
    }

    static byte[] allocate(LuaState state, long length) {
        if (length < 0) {
            throw new LuaError("a number of bytes must not be negative");
        }
        state.charge(OVERHEAD_BYTES + Math.min(length, Integer.MAX_VALUE));
        return new byte[Math.toIntExact(length)];
    }

    @Override
    public int length() {
        return size;
    }

    @Override
    public double get(int offset) {
        return bytes[offset] & 0xFF;
    }

    @Override
    public void set(int offset, double value) {
        bytes[offset] = (byte) (long) value;
    }

    @Override
    protected long byteSize() {
        return OVERHEAD_BYTES + (long) bytes.length;
    }

    /** The storage itself, which is replaced when the capacity changes. */
    byte[] storage() {
        return bytes;
    }

    byte[] toBytes(LuaState state) {
        state.charge(size);
        return Arrays.copyOf(bytes, size);
    }

    void setCapacity(LuaState state, long capacity) {
        byte[] moved = allocate(state, capacity);
        System.arraycopy(bytes, 0, moved, 0, size);
        bytes = moved;
    }

    void insert(LuaState state, int offset, byte[] inserted) {
        if (inserted.length > bytes.length - size) {
            setCapacity(state, (long) Math.ceil(bytes.length / 0.75 + inserted.length));
        }
        state.spend((size - offset + (long) inserted.length) / Fuel.BYTES_PER_UNIT);
        System.arraycopy(bytes, offset, bytes, offset + inserted.length, size - offset);
        System.arraycopy(inserted, 0, bytes, offset, inserted.length);
        size += inserted.length;
    }

    void remove(LuaState state, int offset, int count) {
        state.spend((size - offset - count) / Fuel.BYTES_PER_UNIT);
        System.arraycopy(bytes, offset + count, bytes, offset, size - offset - count);
        size -= count;
    }
}
