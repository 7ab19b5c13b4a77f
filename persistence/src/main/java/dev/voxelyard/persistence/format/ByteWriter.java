package dev.voxelyard.persistence.format;

import dev.voxelyard.engine.block.Cell;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Writes what {@link ByteReader} reads. */
final class ByteWriter {
    private byte[] bytes = new byte[64];
    private int size;

    ByteWriter octet(int value) {
        reserve(1);
        bytes[size++] = (byte) value;
        return this;
    }

    /** Seven bits to a byte, lowest first; the top bit says that more follow. */
    ByteWriter unsigned(long value) {
        long rest = value;
        while ((rest & ~0x7FL) != 0) {
            octet((int) rest | 0x80);
            rest >>>= 7;
        }
        return octet((int) rest);
    }

    /** In zigzag order (0, -1, 1, -2), so that small negative numbers stay short. */
    ByteWriter signed(long value) {
        return unsigned((value << 1) ^ (value >> 63));
    }

    ByteWriter cell(int cell) {
        return unsigned(Cell.block(cell)).unsigned(Cell.state(cell));
    }

    ByteWriter raw(byte[] content) {
        reserve(content.length);
        System.arraycopy(content, 0, bytes, size, content.length);
        size += content.length;
        return this;
    }

    ByteWriter sized(byte[] content) {
        return unsigned(content.length).raw(content);
    }

    ByteWriter text(String text) {
        return sized(StoredText.escape(text).getBytes(StandardCharsets.UTF_8));
    }

    int size() {
        return size;
    }

    byte[] toBytes() {
        return Arrays.copyOf(bytes, size);
    }

    private void reserve(int more) {
        int needed = Math.addExact(size, more);
        if (needed > bytes.length) {
            bytes = Arrays.copyOf(bytes, Math.max(needed, 2 * bytes.length));
        }
    }
}
