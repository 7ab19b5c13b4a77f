package dev.voxelyard.scripting.lua;

import java.util.Arrays;

/** Builds a string, charging its state as it grows. Get one from {@link LuaCall#buffer}. */
public final class LuaBuffer extends HeapObject {
    private static final int FIRST_CAPACITY = 32;

    private final Meter meter;
    private byte[] bytes = new byte[FIRST_CAPACITY];
    private int length;

    LuaBuffer(Meter meter) {
        this.meter = meter;
    }

    public int length() {
        return length;
    }

    int capacity() {
        return bytes.length;
    }

    /** Makes room for this many more bytes at once, when the size is known. */
    public LuaBuffer reserve(long count) {
        if (count > bytes.length - length) {
            long capacity = Math.max(length + count, bytes.length + bytes.length / 2L);
            meter.charge(capacity - bytes.length);
            bytes = Arrays.copyOf(bytes, (int) capacity);
        }
        return this;
    }

    public LuaBuffer appendByte(int value) {
        reserve(1);
        meter.spend(1);
        bytes[length++] = (byte) value;
        return this;
    }

    public LuaBuffer append(LuaString string) {
        return append(string.bytes, 0, string.length());
    }

    public LuaBuffer append(LuaString string, int start, int end) {
        return append(string.bytes, start, end);
    }

    /** Appends text as UTF-8. */
    public LuaBuffer append(String text) {
        return append(LuaString.of(text));
    }

    public LuaBuffer append(byte[] source, int start, int end) {
        reserve(end - start);
        meter.spend(2 + (end - start) / Fuel.BYTES_PER_UNIT);
        System.arraycopy(source, start, bytes, length, end - start);
        length += end - start;
        return this;
    }

    /** Repeats the contents, which must not be empty, until the buffer has a length. */
    public LuaBuffer repeatUpTo(int newLength) {
        while (length < newLength) {
            append(bytes, 0, Math.min(length, newLength - length));
        }
        return this;
    }

    public LuaString toLuaString() {
        // A full buffer is never written again: the next append moves to a new array.
        boolean full = length == bytes.length;
        meter.charge(LuaString.OVERHEAD_BYTES + (long) Math.min(length, FIRST_CAPACITY));
        meter.spend(full ? 0 : length / Fuel.BYTES_PER_UNIT);
        return new LuaString(full ? bytes : Arrays.copyOf(bytes, length), 0);
    }

    @Override
    long trace(HeapWalk walk) {
        return bytes.length;
    }
}
