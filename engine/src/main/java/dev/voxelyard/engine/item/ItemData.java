package dev.voxelyard.engine.item;

import java.io.ByteArrayOutputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The data of a stack: named plain values, which are booleans, longs, doubles, strings, {@code byte[]}, lists and maps.
 * It is kept in its stored form, which is canonical, so equal data has equal bytes:
 *
 * <pre>
 * data    (nothing) | entries
 * entries count, (text, value)...   in the order of the names
 * value   0 null | 1 false | 2 true | 3 zigzag | 4 f64 | 5 text | 6 bytes | 7 count, value... | 8 entries
 * </pre>
 */
public final class ItemData {
    public static final ItemData NONE = new ItemData(new byte[0]);
    public static final int MAX_BYTES = 32 * 1024;
    public static final int MAX_DEPTH = 32;

    private static final int NULL = 0;
    private static final int FALSE = 1;
    private static final int TRUE = 2;
    private static final int WHOLE = 3;
    private static final int FRACTION = 4;
    private static final int TEXT = 5;
    private static final int BYTES = 6;
    private static final int LIST = 7;
    private static final int MAP = 8;

    private final byte[] bytes;

    private ItemData(byte[] bytes) {
        this.bytes = bytes;
    }

    /**
     * Entries whose value is null are left out, and a whole double becomes a long.
     *
     * @throws InventoryException if the values are too large, too deep or not plain
     */
    public static ItemData of(Map<?, ? extends @Nullable Object> values) {
        if (values.values().stream().allMatch(Objects::isNull)) {
            return NONE;
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        writeEntries(out, values, 0);
        return new ItemData(out.toByteArray());
    }

    /** Takes stored bytes, and throws {@link InventoryException} if they are not data. */
    static ItemData ofStored(byte[] bytes) {
        try {
            return of(new ItemData(bytes).toMap());
        } catch (BufferUnderflowException cutShort) {
            throw new InventoryException("An item's data is cut short");
        }
    }

    public boolean isEmpty() {
        return bytes.length == 0;
    }

    /** The size of the stored form. */
    public int size() {
        return bytes.length;
    }

    /** A new, writable copy of the values. */
    public Map<String, @Nullable Object> toMap() {
        return isEmpty() ? new TreeMap<>() : readEntries(ByteBuffer.wrap(bytes), 0);
    }

    public @Nullable Object get(String name) {
        return toMap().get(name);
    }

    /** With one value set, or with null removed. */
    public ItemData with(String name, @Nullable Object value) {
        Map<String, @Nullable Object> values = toMap();
        values.put(name, value);
        return of(values);
    }

    void writeTo(ByteArrayOutputStream out) {
        Packing.writeBytes(out, bytes);
    }

    private static void writeEntries(ByteArrayOutputStream out, Map<?, ? extends @Nullable Object> values, int depth) {
        Map<String, Object> sorted = new TreeMap<>();
        values.forEach((name, value) -> {
            if (value != null) {
                sorted.put(Packing.asStored(String.valueOf(name)), value);
            }
        });
        Packing.writeUnsigned(out, sorted.size());
        sorted.forEach((name, value) -> {
            Packing.writeText(out, name);
            write(out, value, depth + 1);
        });
    }

    private static void write(ByteArrayOutputStream out, @Nullable Object value, int depth) {
        checkDepth(depth);
        if (value == null) {
            out.write(NULL);
        } else if (value instanceof Boolean flag) {
            out.write(flag ? TRUE : FALSE);
        } else if (value instanceof Number number) {
            writeNumber(out, number);
        } else if (value instanceof String text) {
            out.write(TEXT);
            Packing.writeText(out, text);
        } else if (value instanceof byte[] raw) {
            out.write(BYTES);
            Packing.writeBytes(out, raw);
        } else if (value instanceof List<?> list) {
            out.write(LIST);
            Packing.writeUnsigned(out, list.size());
            list.forEach(element -> write(out, element, depth + 1));
        } else if (value instanceof Map<?, ?> map) {
            out.write(MAP);
            writeEntries(out, map, depth);
        } else {
            throw new InventoryException(
                    "An item's data cannot hold a " + value.getClass().getSimpleName());
        }
        if (out.size() > MAX_BYTES) {
            throw new InventoryException("An item's data may take at most " + MAX_BYTES + " bytes");
        }
    }

    private static void writeNumber(ByteArrayOutputStream out, Number number) {
        double real = number.doubleValue();
        if (number instanceof Long || (real == Math.rint(real) && Math.abs(real) < 0x1p63)) {
            long whole = number.longValue();
            out.write(WHOLE);
            Packing.writeUnsigned(out, (whole << 1) ^ (whole >> 63));
        } else {
            out.write(FRACTION);
            out.writeBytes(ByteBuffer.allocate(Long.BYTES)
                    .putLong(Double.doubleToLongBits(real))
                    .array());
        }
    }

    private static Map<String, @Nullable Object> readEntries(ByteBuffer in, int depth) {
        Map<String, @Nullable Object> values = new TreeMap<>();
        for (int left = Packing.readCount(in); left > 0; left--) {
            values.put(Packing.readText(in), read(in, depth + 1));
        }
        return values;
    }

    private static @Nullable Object read(ByteBuffer in, int depth) {
        checkDepth(depth);
        int tag = in.get();
        return switch (tag) {
            case NULL -> null;
            case FALSE -> false;
            case TRUE -> true;
            case WHOLE -> {
                long zigzag = Packing.readUnsigned(in);
                yield (zigzag >>> 1) ^ -(zigzag & 1);
            }
            case FRACTION -> in.getDouble();
            case TEXT -> Packing.readText(in);
            case BYTES -> Packing.readBytes(in);
            case LIST -> {
                List<@Nullable Object> list = new ArrayList<>();
                for (int left = Packing.readCount(in); left > 0; left--) {
                    list.add(read(in, depth + 1));
                }
                yield list;
            }
            case MAP -> readEntries(in, depth);
            default -> throw new InventoryException("An item's data holds a value of the unknown kind " + tag);
        };
    }

    private static void checkDepth(int depth) {
        if (depth > MAX_DEPTH) {
            throw new InventoryException("An item's data may nest at most " + MAX_DEPTH + " deep");
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ItemData data && Arrays.equals(bytes, data.bytes);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(bytes);
    }

    @Override
    public String toString() {
        return toMap().toString();
    }
}
