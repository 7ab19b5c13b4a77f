package dev.voxelyard.engine.entity;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An immutable affine 4×4 matrix of floats, stored column by column as Lua's {@code mat4} is. */
public final class Matrix {
    public static final Matrix IDENTITY = of(1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1);

    private final float[] elements;

    private Matrix(float[] elements) {
        this.elements = elements;
    }

    /** Takes 16 finite numbers, or throws an {@link IllegalArgumentException}. */
    public static Matrix of(double... columns) {
        if (columns.length != 16) {
            throw new IllegalArgumentException("A matrix has 16 numbers, not " + columns.length);
        }
        float[] elements = new float[16];
        for (int index = 0; index < 16; index++) {
            if (!Double.isFinite(columns[index])) {
                throw new IllegalArgumentException("A matrix must be finite, and this one holds " + columns[index]);
            }
            elements[index] = (float) Bounds.clamp(columns[index], -Bounds.MAX_FACTOR, Bounds.MAX_FACTOR);
        }
        return new Matrix(elements);
    }

    /** A turn about the y axis, counter-clockwise as seen from above. */
    public static Matrix yaw(double degrees) {
        double cos = Math.cos(Math.toRadians(degrees));
        double sin = Math.sin(Math.toRadians(degrees));
        return of(cos, 0, -sin, 0, 0, 1, 0, 0, sin, 0, cos, 0, 0, 0, 0, 1);
    }

    /** A turn about the x axis, which lifts -z. */
    public static Matrix pitch(double degrees) {
        double cos = Math.cos(Math.toRadians(degrees));
        double sin = Math.sin(Math.toRadians(degrees));
        return of(1, 0, 0, 0, 0, cos, sin, 0, 0, -sin, cos, 0, 0, 0, 0, 1);
    }

    public float get(int column, int row) {
        return elements[4 * column + row];
    }

    public double[] toArray() {
        double[] columns = new double[16];
        Arrays.setAll(columns, index -> elements[index]);
        return columns;
    }

    /** Its upper left 3×3 part alone. */
    Matrix linear() {
        float[] part = elements.clone();
        part[3] = 0;
        part[7] = 0;
        Arrays.fill(part, 11, 15, 0);
        part[15] = 1;
        return Arrays.equals(part, elements) ? this : new Matrix(part);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Matrix matrix && Arrays.equals(elements, matrix.elements);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(elements);
    }

    @Override
    public String toString() {
        return Arrays.toString(elements);
    }
}
