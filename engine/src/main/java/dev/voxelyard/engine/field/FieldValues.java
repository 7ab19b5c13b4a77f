package dev.voxelyard.engine.field;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The fields of one cell: bytes, and the layout that they were written in. It is immutable. */
public final class FieldValues {
    private final FieldLayout layout;
    private final byte[] bytes;

    private FieldValues(FieldLayout layout, byte[] bytes) {
        this.layout = layout;
        this.bytes = bytes;
    }

    public static FieldValues zeroed(FieldLayout layout) {
        return new FieldValues(layout, new byte[layout.bytes()]);
    }

    public static FieldValues of(FieldLayout layout, byte[] bytes) {
        if (bytes.length != layout.bytes()) {
            throw new IllegalArgumentException(bytes.length + " bytes for a layout of " + layout.bytes());
        }
        return new FieldValues(layout, bytes.clone());
    }

    public FieldLayout layout() {
        return layout;
    }

    public byte[] toBytes() {
        return bytes.clone();
    }

    /** An element of an integer or char field. */
    public long getLong(Field field, int element) {
        int shift = 64 - 8 * field.type().bytes;
        return (read(field, element) << shift) >> shift;
    }

    /** An element of any field, as a double. */
    public double getDouble(Field field, int element) {
        return switch (field.type()) {
            case FLOAT32 -> Float.intBitsToFloat((int) read(field, element));
            case FLOAT64 -> Double.longBitsToDouble(read(field, element));
            default -> (double) getLong(field, element);
        };
    }

    /** A char field's bytes up to the first zero. They need not be valid UTF-8. */
    public byte[] getText(Field field) {
        int start = layout.offset(field, 0);
        int end = start;
        while (end < start + field.length() && bytes[end] != 0) {
            end++;
        }
        return Arrays.copyOfRange(bytes, start, end);
    }

    /**
     * A field as a plain value: a {@code String} for chars, else a {@code Long}, {@code Float} or {@code Double}, or
     * a list of them if the field has several elements.
     */
    public Object get(Field field) {
        if (field.type() == FieldType.CHAR) {
            return new String(getText(field), StandardCharsets.UTF_8);
        }
        if (field.length() == 1) {
            return number(field, 0);
        }
        return IntStream.range(0, field.length())
                .mapToObj(i -> number(field, i))
                .toList();
    }

    /** Sets one element; a value too large for an integer type wraps around. */
    public FieldValues withLong(Field field, int element, long value) {
        return field.type().isFloat() ? withDouble(field, element, (double) value) : with(field, element, value);
    }

    /** Sets one element; an integer type drops the fraction, then wraps around. */
    public FieldValues withDouble(Field field, int element, double value) {
        return with(field, element, bits(field.type(), value));
    }

    /** Sets a char field to the first {@link #fittingBytes} of a UTF-8 text, and zeroes the rest. */
    public FieldValues withText(Field field, byte[] text) {
        byte[] copy = bytes.clone();
        int start = layout.offset(field, 0);
        Arrays.fill(copy, start, start + field.length(), (byte) 0);
        System.arraycopy(text, 0, copy, start, fittingBytes(field, text));
        return new FieldValues(layout, copy);
    }

    /** How many bytes of a UTF-8 text fit a char field without cutting a character in two. */
    public static int fittingBytes(Field field, byte[] text) {
        if (text.length <= field.length()) {
            return text.length;
        }
        int end = field.length();
        while (end > 0 && (text[end] & 0xC0) == 0x80) {
            end--;
        }
        return end;
    }

    /**
     * These values in another layout. Fields are matched by name: removed ones are dropped, new ones are zero, arrays
     * are cut, and a number out of range follows the new field's {@link Field.Narrowing}.
     */
    public FieldValues convertedTo(FieldLayout target) {
        if (target.equals(layout)) {
            return this;
        }
        FieldValues result = zeroed(target);
        for (Field to : target.fields()) {
            Field from = layout.find(to.name());
            if (from == null) {
                continue;
            }
            if (from.type() == FieldType.CHAR && to.type() == FieldType.CHAR && to.length() < from.length()) {
                result = result.withText(to, getText(from));
                continue;
            }
            for (int i = 0; i < Math.min(from.length(), to.length()); i++) {
                result.write(to, i, to.type().isFloat() ? bits(to.type(), getDouble(from, i)) : narrowed(from, i, to));
            }
        }
        return result;
    }

    private long narrowed(Field from, int element, Field to) {
        boolean clamp = to.narrowing() == Field.Narrowing.CLAMP;
        long value;
        if (from.type().isFloat()) {
            double real = getDouble(from, element);
            if (!clamp && !(real >= -0x1p63 && real < 0x1p63)) {
                return 0;
            }
            value = (long) real;
        } else {
            value = getLong(from, element);
        }
        long nearest = Math.max(to.type().min(), Math.min(to.type().max(), value));
        return clamp || nearest == value ? nearest : 0;
    }

    private Number number(Field field, int element) {
        return switch (field.type()) {
            case FLOAT32 -> Float.valueOf((float) getDouble(field, element));
            case FLOAT64 -> Double.valueOf(getDouble(field, element));
            default -> Long.valueOf(getLong(field, element));
        };
    }

    private static long bits(FieldType type, double value) {
        return switch (type) {
            case FLOAT32 -> Float.floatToRawIntBits((float) value);
            case FLOAT64 -> Double.doubleToRawLongBits(value);
            default -> (long) value;
        };
    }

    private FieldValues with(Field field, int element, long bits) {
        FieldValues copy = new FieldValues(layout, bytes.clone());
        copy.write(field, element, bits);
        return copy;
    }

    private long read(Field field, int element) {
        int offset = layout.offset(field, element);
        long bits = 0;
        for (int i = 0; i < field.type().bytes; i++) {
            bits |= (bytes[offset + i] & 0xFFL) << (8 * i);
        }
        return bits;
    }

    private void write(Field field, int element, long bits) {
        int offset = layout.offset(field, element);
        for (int i = 0; i < field.type().bytes; i++) {
            bytes[offset + i] = (byte) (bits >> (8 * i));
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FieldValues values
                && Arrays.equals(bytes, values.bytes)
                && layout.equals(values.layout);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(bytes);
    }

    @Override
    public String toString() {
        return layout.fields().stream()
                .map(field -> field.name() + "=" + get(field))
                .toList()
                .toString();
    }
}
