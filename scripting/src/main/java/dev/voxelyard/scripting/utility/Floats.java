package dev.voxelyard.scripting.utility;

/**
 * Arithmetic on vectors of floats. Here, in {@link Matrices} and in {@link Quaternions}, sums are grouped as in
 * VoxelCore, so that they round alike; JOML groups them otherwise, and differs in the last digits.
 */
final class Floats {
    static final float EPSILON = Math.ulp(1f);

    private Floats() {}

    static float radians(double degrees) {
        return (float) degrees * (float) Math.toRadians(1);
    }

    static float sin(float angle) {
        return (float) Math.sin(angle);
    }

    static float cos(float angle) {
        return (float) Math.cos(angle);
    }

    static float sqrt(float value) {
        return (float) Math.sqrt(value);
    }

    /** Of the first three components. */
    static float dot(float[] a, float[] b) {
        return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
    }

    static float length(float[] vector) {
        return sqrt(dot(vector, vector));
    }

    static float[] cross(float[] a, float[] b) {
        return new float[] {a[1] * b[2] - b[1] * a[2], a[2] * b[0] - b[2] * a[0], a[0] * b[1] - b[0] * a[1]};
    }

    static float[] normalize(float[] vector) {
        return times(vector, 1 / length(vector));
    }

    static float[] times(float[] vector, float factor) {
        float[] result = vector.clone();
        for (int index = 0; index < result.length; index++) {
            result[index] *= factor;
        }
        return result;
    }

    static float[] divide(float[] vector, float divisor) {
        float[] result = vector.clone();
        for (int index = 0; index < result.length; index++) {
            result[index] /= divisor;
        }
        return result;
    }

    /** {@code a + b * factor}. */
    static float[] plusTimes(float[] a, float[] b, float factor) {
        float[] result = times(b, factor);
        for (int index = 0; index < result.length; index++) {
            result[index] += a[index];
        }
        return result;
    }
}
