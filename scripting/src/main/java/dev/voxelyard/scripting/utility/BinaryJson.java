package dev.voxelyard.scripting.utility;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * VoxelCore's binary JSON, to and from {@linkplain Values plain values}. Each value starts with a type byte, and
 * numbers are little-endian. A document is its size, then pairs of a zero-ended key and a value, then a zero; a list is
 * values, then a zero. The whole may be gzipped. Bad input ends in an {@link IllegalArgumentException} with the cause.
 */
public final class BinaryJson {
    private static final int END = 0;
    private static final int DOCUMENT = 1;
    private static final int LIST = 2;
    private static final int UINT8 = 3;
    private static final int INT16 = 4;
    private static final int INT32 = 5;
    private static final int INT64 = 6;
    private static final int FLOAT64 = 7;
    private static final int STRING = 8;
    private static final int BYTES = 9;
    private static final int FALSE = 10;
    private static final int TRUE = 11;
    private static final int NULL = 12;

    private static final int BYTES_PER_NUMBER = 24;
    private static final int BYTES_PER_OBJECT = 80;

    private final Charset charset;
    private final Allowance allowance;
    private ByteBuffer buffer;

    private BinaryJson(byte[] storage, Charset charset, Allowance allowance) {
        this.buffer = ByteBuffer.wrap(storage).order(ByteOrder.LITTLE_ENDIAN);
        this.charset = charset;
        this.allowance = allowance;
    }

    public static @Nullable Object decode(byte[] bytes, Allowance allowance) {
        return decode(bytes, StandardCharsets.UTF_8, allowance);
    }

    public static byte[] encode(Map<?, ?> document, boolean compress, Allowance allowance) {
        byte[] bytes = encode(document, StandardCharsets.UTF_8, allowance);
        return compress ? Gzip.compress(bytes, allowance) : bytes;
    }

    static @Nullable Object decode(byte[] bytes, Charset charset, Allowance allowance) {
        byte[] expanded = Gzip.isCompressed(bytes) ? Gzip.expand(bytes, allowance) : bytes;
        try {
            return new BinaryJson(expanded, charset, allowance).read(0);
        } catch (BufferUnderflowException e) {
            throw new IllegalArgumentException("the binary JSON ends early", e);
        }
    }

    static byte[] encode(Map<?, ?> document, Charset charset, Allowance allowance) {
        BinaryJson writer = new BinaryJson(new byte[64], charset, allowance);
        writer.write(document, 0);
        allowance.take(writer.buffer.position());
        return Arrays.copyOf(writer.buffer.array(), writer.buffer.position());
    }

    private @Nullable Object read(int depth) {
        allowance.take(BYTES_PER_NUMBER);
        int type = buffer.get() & 0xFF;
        return switch (type) {
            case DOCUMENT -> readDocument(depth);
            case LIST -> readList(depth);
            case UINT8 -> Long.valueOf(buffer.get() & 0xFF);
            case INT16 -> Long.valueOf(buffer.getShort());
            case INT32 -> Long.valueOf(buffer.getInt());
            case INT64 -> Long.valueOf(buffer.getLong());
            case FLOAT64 -> Double.valueOf(buffer.getDouble());
            case STRING -> new String(readBytes(buffer.getInt()), charset);
            case BYTES -> readBytes(buffer.getInt());
            case FALSE, TRUE -> Boolean.valueOf(type == TRUE);
            case NULL -> null;
            default ->
                throw new IllegalArgumentException(
                        "the binary JSON has the unknown type " + type + " at byte " + (buffer.position() - 1));
        };
    }

    private Map<String, @Nullable Object> readDocument(int depth) {
        enter(depth);
        // VoxelCore does not check the size either.
        buffer.getInt();
        Map<String, @Nullable Object> document = new LinkedHashMap<>();
        while (!takeEnd()) {
            int start = buffer.position();
            int length = 0;
            while (buffer.get() != END) {
                length++;
            }
            buffer.position(start);
            String key = new String(readBytes(length), charset);
            buffer.get();
            document.put(key, read(depth + 1));
        }
        return document;
    }

    private List<@Nullable Object> readList(int depth) {
        enter(depth);
        List<@Nullable Object> list = new ArrayList<>();
        while (!takeEnd()) {
            list.add(read(depth + 1));
        }
        return list;
    }

    private boolean takeEnd() {
        boolean ended = buffer.get() == END;
        buffer.position(buffer.position() - (ended ? 0 : 1));
        return ended;
    }

    private byte[] readBytes(int length) {
        if (length < 0 || length > buffer.remaining()) {
            throw new IllegalArgumentException(
                    "the binary JSON announces " + length + " bytes where " + buffer.remaining() + " are left");
        }
        allowance.take(BYTES_PER_OBJECT + (long) length);
        byte[] bytes = new byte[length];
        buffer.get(bytes);
        return bytes;
    }

    private void write(@Nullable Object value, int depth) {
        if (value instanceof Map<?, ?> document) {
            writeDocument(document, depth);
        } else if (value instanceof List<?> list) {
            enter(depth);
            start(LIST, 0);
            list.forEach(element -> write(element, depth + 1));
            start(END, 0);
        } else if (value instanceof Double || value instanceof Float) {
            start(FLOAT64, Double.BYTES).putDouble(((Number) value).doubleValue());
        } else if (value instanceof Number integer) {
            writeInteger(integer.longValue());
        } else if (value instanceof String text) {
            writeBytes(STRING, text.getBytes(charset));
        } else if (value instanceof byte[] bytes) {
            writeBytes(BYTES, bytes);
        } else if (value instanceof Boolean flag) {
            start(flag ? TRUE : FALSE, 0);
        } else if (value == null) {
            start(NULL, 0);
        } else {
            throw new IllegalArgumentException(
                    "binary JSON cannot hold a " + value.getClass().getSimpleName());
        }
    }

    private void writeDocument(Map<?, ?> document, int depth) {
        enter(depth);
        int first = buffer.position();
        start(DOCUMENT, Integer.BYTES).putInt(0);
        document.forEach((key, value) -> {
            String name = String.valueOf(key);
            if (name.isEmpty() || name.indexOf('\0') >= 0) {
                throw new IllegalArgumentException("a key in binary JSON must not be empty or hold a zero byte");
            }
            byte[] bytes = name.getBytes(charset);
            room(bytes.length + 1L).put(bytes).put((byte) END);
            write(value, depth + 1);
        });
        start(END, 0).putInt(first + 1, buffer.position() - first);
    }

    private void writeInteger(long value) {
        if (value >= 0 && value <= 0xFF) {
            start(UINT8, 1).put((byte) value);
        } else if (value == (short) value) {
            start(INT16, Short.BYTES).putShort((short) value);
        } else if (value == (int) value) {
            start(INT32, Integer.BYTES).putInt((int) value);
        } else {
            start(INT64, Long.BYTES).putLong(value);
        }
    }

    private void writeBytes(int type, byte[] bytes) {
        start(type, Integer.BYTES + (long) bytes.length).putInt(bytes.length).put(bytes);
    }

    private ByteBuffer start(int type, long payloadBytes) {
        return room(1 + payloadBytes).put((byte) type);
    }

    private ByteBuffer room(long bytes) {
        if (bytes > buffer.remaining()) {
            long capacity = Math.max(buffer.position() + bytes, 2L * buffer.capacity());
            allowance.take(capacity - buffer.capacity());
            buffer = ByteBuffer.allocate(Math.toIntExact(capacity))
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .put(buffer.flip());
        }
        return buffer;
    }

    private void enter(int depth) {
        if (depth >= Values.MAX_DEPTH) {
            throw new IllegalArgumentException("the binary JSON is nested more than " + Values.MAX_DEPTH + " deep");
        }
        allowance.take(BYTES_PER_OBJECT);
    }
}
