package dev.voxelyard.persistence.format;

import dev.voxelyard.engine.block.Cell;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** Reads what {@link ByteWriter} wrote. Bytes that make no sense give a runtime exception, never a huge allocation. */
final class ByteReader {
    private final ByteBuffer bytes;

    ByteReader(byte[] bytes) {
        this(ByteBuffer.wrap(bytes));
    }

    private ByteReader(ByteBuffer bytes) {
        this.bytes = bytes;
    }

    boolean hasMore() {
        return bytes.hasRemaining();
    }

    int octet() {
        return bytes.get() & 0xFF;
    }

    long unsigned() {
        long value = 0;
        for (int shift = 0; shift < Long.SIZE; shift += 7) {
            int octet = octet();
            value |= (octet & 0x7FL) << shift;
            if (octet < 0x80) {
                return value;
            }
        }
        throw new IllegalArgumentException("a number does not end");
    }

    /** An unsigned number that is less than {@code bound}. */
    int below(int bound) {
        return (int) Objects.checkIndex(unsigned(), (long) bound);
    }

    /** The number of items that follow, each of at least one byte. */
    int count() {
        return below(bytes.remaining());
    }

    long signed() {
        long zigzag = unsigned();
        return (zigzag >>> 1) ^ -(zigzag & 1);
    }

    int signedInt() {
        return Math.toIntExact(signed());
    }

    int cell() {
        return Cell.of(below(1 << 16), below(1 << 16));
    }

    byte[] raw(int length) {
        byte[] content = new byte[length];
        bytes.get(content);
        return content;
    }

    byte[] sized() {
        return raw(count());
    }

    /** A reader of the sized bytes that come next. */
    ByteReader part() {
        int length = count();
        ByteReader part = new ByteReader(bytes.slice(bytes.position(), length));
        bytes.position(bytes.position() + length);
        return part;
    }

    String text() {
        return StoredText.unescape(new String(sized(), StandardCharsets.UTF_8));
    }
}
