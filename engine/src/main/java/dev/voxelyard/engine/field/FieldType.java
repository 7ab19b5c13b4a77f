package dev.voxelyard.engine.field;

import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The type of a field's elements. All are little-endian; integers are signed. */
public enum FieldType {
    INT8(1),
    INT16(2),
    INT32(4),
    INT64(8),
    FLOAT32(4),
    FLOAT64(8),
    CHAR(1);

    public final int bytes;

    FieldType(int bytes) {
        this.bytes = bytes;
    }

    /** The type with the given {@link #label}, or null. */
    public static @Nullable FieldType ofLabel(String label) {
        return Arrays.stream(values())
                .filter(type -> type.label().equals(label))
                .findFirst()
                .orElse(null);
    }

    /** The name in packs, in storage and in the API, such as {@code int8}. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    public boolean isFloat() {
        return this == FLOAT32 || this == FLOAT64;
    }

    /** The lowest value of an integer type; a char counts as an int8. */
    public long min() {
        return Long.MIN_VALUE >> (64 - 8 * bytes);
    }

    public long max() {
        return ~min();
    }
}
