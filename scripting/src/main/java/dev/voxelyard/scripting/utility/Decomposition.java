package dev.voxelyard.scripting.utility;

import dev.voxelyard.scripting.lua.LuaState;
import dev.voxelyard.scripting.lua.LuaTable;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The parts of a matrix, found by making its axes orthogonal one after the other. */
final class Decomposition {
    private Decomposition() {}

    /** The table that {@code mat4.decompose} gives; null for a singular matrix. */
    static @Nullable LuaTable of(LuaState state, float[] source) {
        if (Math.abs(source[15]) < Floats.EPSILON) {
            return null;
        }
        float[] matrix = Floats.divide(source, source[15]);
        float[] affine = matrix.clone();
        affine[3] = 0;
        affine[7] = 0;
        affine[11] = 0;
        if (Math.abs(Matrices.determinant(affine)) < Floats.EPSILON) {
            return null;
        }

        float[][] axes = new float[3][];
        float[] scale = new float[3];
        float[] skew = new float[3];
        for (int axis = 0; axis < 3; axis++) {
            float[] direction = Arrays.copyOf(Matrices.column(matrix, axis), 3);
            for (int earlier = 0; earlier < axis; earlier++) {
                float shear = Floats.dot(axes[earlier], direction);
                direction = Floats.plusTimes(direction, axes[earlier], -shear);
                skew[thirdAxis(axis, earlier)] = shear;
            }
            scale[axis] = Floats.length(direction);
            axes[axis] = Floats.divide(direction, scale[axis]);
            for (int earlier = 0; earlier < axis; earlier++) {
                skew[thirdAxis(axis, earlier)] /= scale[axis];
            }
        }
        if (Floats.dot(axes[0], Floats.cross(axes[1], axes[2])) < 0) {
            scale = Floats.times(scale, -1);
            Arrays.setAll(axes, axis -> Floats.times(axes[axis], -1));
        }

        float[] rotation = rotationOf(axes);
        return state.newTable()
                .set("scale", list(state, scale))
                .set("rotation", list(state, Quaternions.toMatrix(rotation)))
                .set("quaternion", list(state, rotation))
                .set("translation", list(state, Arrays.copyOf(Matrices.column(matrix, 3), 3)))
                .set("skew", list(state, skew))
                .set("perspective", list(state, perspectiveOf(matrix, affine)));
    }

    private static int thirdAxis(int one, int other) {
        return 3 - one - other;
    }

    private static float[] perspectiveOf(float[] matrix, float[] affine) {
        float[] lastRow = Matrices.column(Matrices.transpose(matrix), 3);
        if (Math.max(Math.abs(lastRow[0]), Math.max(Math.abs(lastRow[1]), Math.abs(lastRow[2]))) < Floats.EPSILON) {
            return new float[] {0, 0, 0, 1};
        }
        return Matrices.transform(Matrices.transpose(Matrices.invert(affine)), lastRow);
    }

    private static float[] rotationOf(float[][] axes) {
        float trace = axes[0][0] + axes[1][1] + axes[2][2];
        if (trace > 0) {
            return Quaternions.fromAxes(axes, 0, trace);
        }
        int longest = axes[1][1] > axes[0][0] ? 1 : 0;
        longest = axes[2][2] > axes[longest][longest] ? 2 : longest;
        int second = (longest + 1) % 3;
        int third = (longest + 2) % 3;
        return Quaternions.fromAxes(
                axes, longest + 1, axes[longest][longest] - axes[second][second] - axes[third][third]);
    }

    private static LuaTable list(LuaState state, float[] values) {
        return state.newNumbers(Vectors.widen(values));
    }
}
