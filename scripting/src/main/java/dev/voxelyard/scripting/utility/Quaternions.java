package dev.voxelyard.scripting.utility;

import java.util.Arrays;

/** Arithmetic on quaternions of floats, stored as w, x, y, z. */
final class Quaternions {
    private Quaternions() {}

    static float[] multiply(float[] left, float[] right) {
        float[] product = new float[4];
        product[0] = left[0] * right[0] - left[1] * right[1] - left[2] * right[2] - left[3] * right[3];
        for (int part = 1; part < 4; part++) {
            int second = part % 3 + 1;
            int third = second % 3 + 1;
            product[part] = left[0] * right[part]
                    + left[part] * right[0]
                    + left[second] * right[third]
                    - left[third] * right[second];
        }
        return product;
    }

    static float[] rotate(float[] rotation, float[] vector) {
        float[] axis = Arrays.copyOfRange(rotation, 1, 4);
        float[] sideways = Floats.cross(axis, vector);
        return Floats.plusTimes(vector, Floats.plusTimes(Floats.cross(axis, sideways), sideways, rotation[0]), 2);
    }

    /** Turns about x, then y, then z. */
    static float[] fromEuler(float[] degrees) {
        float[] cos = new float[3];
        float[] sin = new float[3];
        for (int axis = 0; axis < 3; axis++) {
            cos[axis] = Floats.cos(Floats.radians(degrees[axis]) / 2);
            sin[axis] = Floats.sin(Floats.radians(degrees[axis]) / 2);
        }
        return new float[] {
            cos[0] * cos[1] * cos[2] + sin[0] * sin[1] * sin[2],
            sin[0] * cos[1] * cos[2] - cos[0] * sin[1] * sin[2],
            cos[0] * sin[1] * cos[2] + sin[0] * cos[1] * sin[2],
            cos[0] * cos[1] * sin[2] - sin[0] * sin[1] * cos[2]
        };
    }

    /** Goes the short way round. */
    static float[] slerp(float[] from, float[] to, float share) {
        float dot = (from[0] * to[0] + from[1] * to[1]) + (from[2] * to[2] + from[3] * to[3]);
        float[] target = dot < 0 ? Floats.times(to, -1) : to;
        if (Math.abs(dot) > 1 - Floats.EPSILON) {
            return Floats.plusTimes(Floats.times(from, 1 - share), target, share);
        }
        float angle = (float) Math.acos(Math.abs(dot));
        float[] start = Floats.times(from, Floats.sin((1 - share) * angle));
        return Floats.divide(Floats.plusTimes(start, target, Floats.sin(share * angle)), Floats.sin(angle));
    }

    static float[] toMatrix(float[] rotation) {
        float[] axis = Arrays.copyOfRange(rotation, 1, 4);
        float[] matrix = Matrices.identity();
        for (int column = 0; column < 3; column++) {
            int second = (column + 1) % 3;
            int third = (column + 2) % 3;
            matrix[4 * column + column] = 1 - 2 * (axis[second] * axis[second] + axis[third] * axis[third]);
            matrix[4 * column + second] = 2 * (axis[column] * axis[second] + rotation[0] * axis[third]);
            matrix[4 * column + third] = 2 * (axis[column] * axis[third] - rotation[0] * axis[second]);
        }
        return matrix;
    }

    static float[] fromMatrix(float[] matrix) {
        float[] traces = {
            matrix[0] + matrix[5] + matrix[10],
            matrix[0] - matrix[5] - matrix[10],
            matrix[5] - matrix[0] - matrix[10],
            matrix[10] - matrix[0] - matrix[5]
        };
        int largest = 0;
        for (int part = 1; part < 4; part++) {
            largest = traces[part] > traces[largest] ? part : largest;
        }
        float[][] axes = {Matrices.column(matrix, 0), Matrices.column(matrix, 1), Matrices.column(matrix, 2)};
        return fromAxes(axes, largest, traces[largest]);
    }

    /**
     * The rotation to three axes, worked out from one of its parts, which should be large and is made positive.
     *
     * @param trace four times the square of that part, less one
     */
    static float[] fromAxes(float[][] axes, int known, float trace) {
        float root = Floats.sqrt(trace + 1);
        float[] rotation = new float[4];
        for (int part = 0; part < 4; part++) {
            rotation[part] = part == known ? root / 2 : fourTimesProduct(axes, known, part) * (0.5f / root);
        }
        return rotation;
    }

    private static float fourTimesProduct(float[][] axes, int one, int other) {
        if (one != 0 && other != 0) {
            return axes[one - 1][other - 1] + axes[other - 1][one - 1];
        }
        int second = (one + other) % 3;
        int third = (second + 1) % 3;
        return axes[second][third] - axes[third][second];
    }
}
