package dev.voxelyard.persistence.format;

import dev.voxelyard.engine.block.Cell;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Iterator;
import java.util.Objects;

/** Reads what {@link ByteWriter} wrote. Bytes that make no sense give a runtime exception, never a huge allocation. */
final class ByteReader {
    private final Source source;

    /** How many bytes the source has left once this reader is at its end. */
    private final long after;

    ByteReader(byte[] bytes) {
        this(new Source(ByteBuffer.wrap(bytes), Collections.emptyIterator(), 0), 0);
    }

    /** Reads content of some size that comes in pieces, and holds one piece at a time. */
    ByteReader(Iterator<byte[]> pieces, long size) {
        this(new Source(ByteBuffer.allocate(0), pieces, size), 0);
    }

    private ByteReader(Source source, long after) {
        this.source = source;
        this.after = after;
    }

    boolean hasMore() {
        return remaining() > 0;
    }

    private long remaining() {
        return source.remaining() - after;
    }

    int octet() {
        if (!hasMore()) {
            throw new BufferUnderflowException();
        }
        return source.current().get() & 0xFF;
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
        return below((int) Math.min(Integer.MAX_VALUE, remaining()));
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
        if (length > remaining()) {
            throw new BufferUnderflowException();
        }
        byte[] content = new byte[length];
        for (int at = 0; at < length; ) {
            ByteBuffer piece = source.current();
            int taken = Math.min(length - at, piece.remaining());
            piece.get(content, at, taken);
            at += taken;
        }
        return content;
    }

    byte[] sized() {
        return raw(count());
    }

    /** A reader of the sized bytes that come next. Read it to its end before going on with this one. */
    ByteReader part() {
        int length = count();
        return new ByteReader(source, source.remaining() - length);
    }

    String text() {
        return StoredText.unescape(new String(sized(), StandardCharsets.UTF_8));
    }

    private static final class Source {
        private final Iterator<byte[]> later;
        private long laterBytes;
        private ByteBuffer piece;

        Source(ByteBuffer piece, Iterator<byte[]> later, long laterBytes) {
            this.piece = piece;
            this.later = later;
            this.laterBytes = laterBytes;
        }

        long remaining() {
            return piece.remaining() + laterBytes;
        }

        /** The piece that holds the next byte. */
        ByteBuffer current() {
            while (!piece.hasRemaining()) {
                piece = ByteBuffer.wrap(later.next());
                laterBytes -= piece.remaining();
            }
            return piece;
        }
    }
}
