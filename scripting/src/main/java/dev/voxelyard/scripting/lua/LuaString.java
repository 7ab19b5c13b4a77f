package dev.voxelyard.scripting.lua;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An immutable string of bytes. Indexes start at 0, as in Java. */
public final class LuaString {
    public static final LuaString EMPTY = of("");

    static final int OVERHEAD_BYTES = 48;
    /** The mark of strings that several states may hold, and that no walk may therefore write to. */
    static final int SHARED = -1;

    final byte[] bytes;
    int mark;
    private int hash;

    LuaString(byte[] bytes, int mark) {
        this.bytes = bytes;
        this.mark = mark;
    }

    /** A constant that no state is charged for. Make strings from a script's data with {@link LuaState#string}. */
    public static LuaString of(String text) {
        return new LuaString(text.getBytes(StandardCharsets.UTF_8), SHARED);
    }

    static LuaString encode(String text, Meter meter) {
        meter.charge(OVERHEAD_BYTES + (long) text.length());
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        if (bytes.length > text.length()) {
            meter.spend(text.length());
            meter.charge(bytes.length - text.length());
        }
        return new LuaString(bytes, 0);
    }

    public int length() {
        return bytes.length;
    }

    /** The byte at an index, from 0 to 255. */
    public int byteAt(int index) {
        return bytes[index] & 0xFF;
    }

    public byte[] toByteArray() {
        return bytes.clone();
    }

    /** Whether {@code length} bytes from {@code start} are the same as those of another string. */
    public boolean regionMatches(int start, LuaString other, int otherStart, int length) {
        return Arrays.equals(bytes, start, start + length, other.bytes, otherStart, otherStart + length);
    }

    boolean sameBytes(LuaString other, Meter meter) {
        if (bytes.length != other.bytes.length) {
            return false;
        }
        if (bytes.length >= Fuel.BYTES_PER_UNIT) {
            meter.spend(bytes.length / Fuel.BYTES_PER_UNIT);
        }
        return Arrays.equals(bytes, other.bytes);
    }

    int compare(LuaString other, Meter meter) {
        meter.spend(2 + Math.min(bytes.length, other.bytes.length) / Fuel.BYTES_PER_UNIT);
        return Arrays.compareUnsigned(bytes, other.bytes);
    }

    /** The start of the text, for messages and logs. */
    String abbreviate(int maxBytes) {
        return bytes.length <= maxBytes ? toString() : new String(bytes, 0, maxBytes, StandardCharsets.UTF_8) + "...";
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof LuaString string && Arrays.equals(bytes, string.bytes);
    }

    @Override
    public int hashCode() {
        int known = hash;
        return known != 0 ? known : computeHash();
    }

    private int computeHash() {
        int computed = Hashing.of(bytes) | Integer.MIN_VALUE;
        hash = computed;
        return computed;
    }

    /** The bytes read as UTF-8, with U+FFFD for those that are not. */
    @Override
    public String toString() {
        return new String(bytes, StandardCharsets.UTF_8);
    }
}
