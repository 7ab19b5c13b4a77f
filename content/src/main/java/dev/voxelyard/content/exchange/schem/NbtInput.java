package dev.voxelyard.content.exchange.schem;

import dev.voxelyard.content.exchange.ExchangeException;
import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;

/**
 * Walks through NBT as it streams by. A tree of tags would take a hundred times the memory of a small hostile file, and
 * most of a real one, its entities and biomes, is not needed.
 */
final class NbtInput implements Closeable {
    static final int END = 0;
    static final int BYTE = 1;
    static final int SHORT = 2;
    static final int INT = 3;
    static final int LONG = 4;
    static final int BYTE_ARRAY = 7;
    static final int STRING = 8;
    static final int LIST = 9;
    static final int COMPOUND = 10;
    static final int INT_ARRAY = 11;
    private static final int LONG_ARRAY = 12;

    /** By type, for the six kinds of number. */
    private static final int[] NUMBER_BYTES = {0, 1, 2, 4, 8, 4, 8};

    /** Minecraft's own bound. */
    private static final int MAX_DEPTH = 512;

    private static final int MAX_TAGS = 1 << 24;

    private final InputStream in;
    private final long maxBytes;
    private final byte[] buffer = new byte[1 << 16];
    private int next;
    private int filled;
    private long before;
    private int depth;
    private int tags;

    /** Takes the inflated bytes, and how many of them there may be. */
    NbtInput(InputStream in, long maxBytes) {
        this.in = in;
        this.maxBytes = maxBytes;
    }

    /** It must read or skip the value. */
    @FunctionalInterface
    interface Member {
        void accept(String name, int type) throws IOException;
    }

    /** It must read or skip the value. */
    @FunctionalInterface
    interface Element {
        void accept(int type) throws IOException;
    }

    long position() {
        return before + next;
    }

    void compound(Member member) throws IOException {
        descend();
        for (int type = unsignedByte(); type != END; type = unsignedByte()) {
            countTags(1);
            member.accept(string(), type);
        }
        depth--;
    }

    void list(Element element) throws IOException {
        descend();
        int type = unsignedByte();
        int declared = integer();
        int length = type == END ? 0 : Math.max(0, declared);
        countTags(length);
        for (int i = 0; i < length; i++) {
            element.accept(type);
        }
        depth--;
    }

    static boolean isWhole(int type) {
        return type >= BYTE && type <= LONG;
    }

    /** A number of a type that {@link #isWhole}. */
    long whole(int type) throws IOException {
        long value = (byte) unsignedByte();
        for (int i = 1; i < NUMBER_BYTES[type]; i++) {
            value = (value << 8) | unsignedByte();
        }
        return value;
    }

    int integer() throws IOException {
        return (int) whole(INT);
    }

    /** The number of elements that start an array. */
    int length() throws IOException {
        int length = integer();
        if (length < 0) {
            throw ExchangeException.damaged("an array has the length " + length);
        }
        return length;
    }

    /** Text in modified UTF-8, or in the plain UTF-8 that some tools write. */
    String string() throws IOException {
        int length = (int) whole(SHORT) & 0xFFFF;
        byte[] text = bytes(length);
        for (byte letter : text) {
            if (letter == (byte) 0xC0 || letter == (byte) 0xED) {
                byte[] counted = ByteBuffer.allocate(2 + length)
                        .putShort((short) length)
                        .put(text)
                        .array();
                return new DataInputStream(new ByteArrayInputStream(counted)).readUTF();
            }
        }
        return new String(text, StandardCharsets.UTF_8);
    }

    byte[] bytes(int count) throws IOException {
        byte[] bytes = new byte[count];
        for (int i = 0; i < count; i++) {
            bytes[i] = (byte) unsignedByte();
        }
        return bytes;
    }

    int unsignedByte() throws IOException {
        if (next == filled) {
            fill();
        }
        return buffer[next++] & 255;
    }

    void skip(int type) throws IOException {
        switch (type) {
            case BYTE_ARRAY -> skipBytes(length());
            case STRING -> skipBytes(whole(SHORT) & 0xFFFF);
            case LIST -> list(this::skip);
            case COMPOUND -> compound((name, inner) -> skip(inner));
            case INT_ARRAY -> skipBytes(4L * length());
            case LONG_ARRAY -> skipBytes(8L * length());
            default -> {
                if (type >= NUMBER_BYTES.length) {
                    throw ExchangeException.damaged("it has a tag of the unknown type " + type);
                }
                skipBytes(NUMBER_BYTES[type]);
            }
        }
    }

    void skipBytes(long count) throws IOException {
        requireWithinBound(position() + count);
        for (long left = count; left > 0; ) {
            if (next == filled) {
                fill();
            }
            int step = (int) Math.min(left, filled - next);
            next += step;
            left -= step;
        }
    }

    /** Reads to the end, which is where gzip checks its sum. */
    void finish() throws IOException {
        long length = before + filled;
        for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
            length += count;
            requireWithinBound(length);
        }
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    static ExchangeException tooComplex(String finding) {
        return new ExchangeException(ExchangeException.Fault.TOO_COMPLEX, "The file " + finding + ".");
    }

    private void fill() throws IOException {
        before += filled;
        requireWithinBound(before);
        next = 0;
        filled = in.read(buffer);
        if (filled < 0) {
            throw new EOFException();
        }
    }

    private void requireWithinBound(long bytes) {
        if (bytes > maxBytes) {
            throw new ExchangeException(
                    ExchangeException.Fault.TOO_MANY_CELLS,
                    "The file unpacks to more than " + (maxBytes >> 20) + " MiB, which no import needs");
        }
    }

    private void descend() {
        if (++depth > MAX_DEPTH) {
            throw tooComplex("nests its tags more than " + MAX_DEPTH + " deep");
        }
    }

    private void countTags(int count) {
        if (count > MAX_TAGS - tags) {
            throw tooComplex("has more than " + MAX_TAGS + " tags");
        }
        tags += count;
    }
}
