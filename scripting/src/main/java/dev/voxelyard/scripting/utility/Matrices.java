package dev.voxelyard.scripting.utility;

import java.util.Arrays;

/** Arithmetic on 4 by 4 matrices of floats, stored by columns. No method changes its arguments. */
final class Matrices {
    private Matrices() {}

    static float[] identity() {
        return new float[] {1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1};
    }

    static float[] column(float[] matrix, int column) {
        return Arrays.copyOfRange(matrix, 4 * column, 4 * column + 4);
    }

    static float[] multiply(float[] left, float[] right) {
        float[] product = new float[16];
        for (int column = 0; column < 4; column++) {
            combineColumns(left, column(right, column), product, column);
        }
        return product;
    }

    static float[] transform(float[] matrix, float[] vector) {
        float[] result = new float[4];
        for (int row = 0; row < 4; row++) {
            result[row] = (matrix[row] * vector[0] + matrix[4 + row] * vector[1])
                    + (matrix[8 + row] * vector[2] + matrix[12 + row] * vector[3]);
        }
        return result;
    }

    static float[] translate(float[] matrix, float[] offset) {
        float[] result = matrix.clone();
        combineColumns(matrix, new float[] {offset[0], offset[1], offset[2], 1}, result, 3);
        return result;
    }

    static float[] scale(float[] matrix, float[] factors) {
        float[] result = matrix.clone();
        for (int index = 0; index < 12; index++) {
            result[index] *= factors[index / 4];
        }
        return result;
    }

    /** Turns about an axis of any length, by Rodrigues' formula. */
    static float[] rotate(float[] matrix, float[] direction, float angle) {
        float[] axis = Floats.normalize(direction);
        float cos = Floats.cos(angle);
        float sin = Floats.sin(angle);
        float[] result = matrix.clone();
        for (int column = 0; column < 3; column++) {
            int second = (column + 1) % 3;
            int third = (column + 2) % 3;
            float[] turned = Floats.times(axis, (1 - cos) * axis[column]);
            turned[column] += cos;
            turned[second] += sin * axis[third];
            turned[third] -= sin * axis[second];
            combineColumns(matrix, turned, result, column);
        }
        return result;
    }

    static float[] transpose(float[] matrix) {
        float[] result = new float[16];
        for (int index = 0; index < 16; index++) {
            result[index] = matrix[index % 4 * 4 + index / 4];
        }
        return result;
    }

    static float determinant(float[] matrix) {
        float sum = matrix[0] * cofactor(matrix, 0, 0);
        for (int row = 1; row < 4; row++) {
            sum += matrix[row] * cofactor(matrix, 0, row);
        }
        return sum;
    }

    /** The inverse, which is not finite for a singular matrix. */
    static float[] invert(float[] matrix) {
        float[] adjugate = new float[16];
        for (int index = 0; index < 16; index++) {
            adjugate[index] = cofactor(matrix, index % 4, index / 4);
        }
        return Floats.times(adjugate, 1 / transform(adjugate, column(matrix, 0))[0]);
    }

    static float[] lookAt(float[] eye, float[] target, float[] up) {
        float[] forward = Floats.normalize(Floats.plusTimes(target, eye, -1));
        float[] right = Floats.normalize(Floats.cross(forward, up));
        float[][] rows = {right, Floats.cross(right, forward), Floats.times(forward, -1)};
        float[] view = identity();
        for (int row = 0; row < 3; row++) {
            for (int column = 0; column < 3; column++) {
                view[4 * column + row] = rows[row][column];
            }
            view[12 + row] = -Floats.dot(rows[row], eye);
        }
        return view;
    }

    private static void combineColumns(float[] matrix, float[] weights, float[] target, int targetColumn) {
        for (int row = 0; row < 4; row++) {
            float sum = matrix[row] * weights[0];
            for (int column = 1; column < weights.length; column++) {
                sum += matrix[4 * column + row] * weights[column];
            }
            target[4 * targetColumn + row] = sum;
        }
    }

    private static float cofactor(float[] matrix, int column, int row) {
        float[][] minor = new float[3][3];
        for (int kept = 0; kept < 9; kept++) {
            int across = kept / 3;
            int down = kept % 3;
            minor[across][down] = matrix[4 * (across < column ? across : across + 1) + (down < row ? down : down + 1)];
        }
        float value =
                minor[0][0] * area(minor, 1, 2) - minor[0][1] * area(minor, 0, 2) + minor[0][2] * area(minor, 0, 1);
        return (column + row) % 2 == 0 ? value : -value;
    }

    private static float area(float[][] minor, int upper, int lower) {
        return minor[1][upper] * minor[2][lower] - minor[2][upper] * minor[1][lower];
    }
}
