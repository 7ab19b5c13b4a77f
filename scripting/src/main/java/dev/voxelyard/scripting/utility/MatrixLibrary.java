package dev.voxelyard.scripting.utility;

import dev.voxelyard.scripting.lua.HostFunction;
import dev.voxelyard.scripting.lua.LuaCall;
import dev.voxelyard.scripting.lua.LuaState;
import dev.voxelyard.scripting.lua.LuaTable;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;

/** {@code mat4}, in single precision. */
final class MatrixLibrary {
    private static final int FUEL_PER_INVERSE = 150;

    private MatrixLibrary() {}

    static void install(LuaState state) {
        state.library("mat4")
                .define("idt", Vectors.taking(0, 1, call -> Vectors.pushFloats(call, 1, Matrices.identity())))
                .define("mul", Vectors.taking(2, 3, MatrixLibrary::multiply))
                .define("scale", byVector(Matrices::scale))
                .define("translate", byVector(Matrices::translate))
                .define("rotate", Vectors.taking(2, 4, MatrixLibrary::rotate))
                .define("inverse", unary(FUEL_PER_INVERSE, Matrices::invert))
                .define("transpose", unary(0, Matrices::transpose))
                .define("determinant", Vectors.taking(1, 1, call -> call.push(Matrices.determinant(matrix(call, 1)))))
                .define("decompose", MatrixLibrary::decompose)
                .define(
                        "look_at",
                        Vectors.taking(
                                3,
                                4,
                                call -> Vectors.pushFloats(
                                        call, 4, Matrices.lookAt(vector(call, 1), vector(call, 2), vector(call, 3)))))
                .define("perspective", Vectors.taking(4, 5, MatrixLibrary::perspective))
                .define(
                        "from_quat",
                        Vectors.taking(
                                1,
                                2,
                                call -> Vectors.pushFloats(
                                        call, 2, Quaternions.toMatrix(Vectors.readFloats(call, 1, 4)))))
                .define("tostring", MatrixLibrary::format);
    }

    private static float[] matrix(LuaCall call, int index) {
        return Vectors.readFloats(call, index, 16);
    }

    private static float[] vector(LuaCall call, int index) {
        return Vectors.readFloats(call, index, 3);
    }

    private static HostFunction unary(int fuel, UnaryOperator<float[]> operator) {
        return Vectors.taking(1, 2, call -> {
            call.state().spend(fuel);
            Vectors.pushFloats(call, 2, operator.apply(matrix(call, 1)));
        });
    }

    /** A function of a matrix and a vector, where a matrix that is left out is the identity. */
    private static HostFunction byVector(BinaryOperator<float[]> operator) {
        return Vectors.taking(1, 3, call -> {
            boolean given = call.count() > 1;
            Vectors.pushFloats(
                    call,
                    3,
                    operator.apply(given ? matrix(call, 1) : Matrices.identity(), vector(call, given ? 2 : 1)));
        });
    }

    private static void multiply(LuaCall call) {
        float[] left = matrix(call, 1);
        int length = call.table(2).length();
        if (length > 4) {
            Vectors.pushFloats(call, 3, Matrices.multiply(left, matrix(call, 2)));
            return;
        }
        float[] point = {0, 0, 0, 1};
        float[] given = Vectors.readFloats(call, 2, Math.max(3, length));
        System.arraycopy(given, 0, point, 0, given.length);
        Vectors.pushFloats(call, 3, Matrices.transform(left, point));
    }

    private static void rotate(LuaCall call) {
        int axis = call.count() == 2 ? 1 : 2;
        float[] matrix = axis == 1 ? Matrices.identity() : matrix(call, 1);
        Vectors.pushFloats(call, 4, Matrices.rotate(matrix, vector(call, axis), Floats.radians(call.number(axis + 1))));
    }

    private static void decompose(LuaCall call) {
        call.state().spend(2 * FUEL_PER_INVERSE);
        LuaTable parts = Decomposition.of(call.state(), matrix(call, 1));
        if (parts != null) {
            call.push(parts);
        }
    }

    /** VoxelCore rounds this one only at the end. */
    private static void perspective(LuaCall call) {
        double slope = Math.tan(Math.toRadians(call.number(1)) / 2);
        double near = call.number(3);
        double far = call.number(4);
        float[] projection = new float[16];
        projection[0] = (float) (1 / (call.number(2) * slope));
        projection[5] = (float) (1 / slope);
        projection[10] = (float) ((far + near) / (near - far));
        projection[11] = -1;
        projection[14] = (float) (2 * far * near / (near - far));
        Vectors.pushFloats(call, 5, projection);
    }

    private static void format(LuaCall call) {
        float[] matrix = matrix(call, 1);
        boolean multiline = call.isTrue(2);
        TextOutput output = new TextOutput(call).append(multiline ? "mat4 {\n" : "mat4 {");
        for (int column = 0; column < 4; column++) {
            for (int row = 0; row < 4; row++) {
                output.append(multiline ? "\t" : row == 0 ? "" : " ").number(matrix[4 * column + row], 6);
            }
            output.append(multiline ? "\n" : "; ");
        }
        call.push(output.append("}").finish());
    }
}
