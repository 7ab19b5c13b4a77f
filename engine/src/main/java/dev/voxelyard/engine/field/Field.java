package dev.voxelyard.engine.field;

/**
 * One named field of a block: {@code length} elements of a type.
 *
 * @param narrowing what becomes of a stored value that this field's type cannot hold
 */
public record Field(String name, FieldType type, int length, Narrowing narrowing) {
    public Field {
        if (length < 1 || length > FieldLayout.MAX_BYTES) {
            throw new IllegalArgumentException(
                    "Field '" + name + "' has length " + length + "; it must be 1 to " + FieldLayout.MAX_BYTES);
        }
    }

    public Field(String name, FieldType type, int length) {
        this(name, type, length, Narrowing.RESET);
    }

    public int bytes() {
        return type.bytes * length;
    }

    /** How a value out of range is converted: to 0, or to the nearest value in range. */
    public enum Narrowing {
        RESET,
        CLAMP
    }
}
