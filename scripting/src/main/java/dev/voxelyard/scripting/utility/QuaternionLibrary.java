package dev.voxelyard.scripting.utility;

import dev.voxelyard.scripting.lua.LuaCall;
import dev.voxelyard.scripting.lua.LuaState;
import dev.voxelyard.scripting.lua.LuaTable;

/** {@code quat}, in single precision. */
final class QuaternionLibrary {
    private QuaternionLibrary() {}

    static void install(LuaState state) {
        state.library("quat")
                .define(
                        "from_mat4",
                        Vectors.taking(
                                1,
                                2,
                                call -> Vectors.pushFloats(
                                        call, 2, Quaternions.fromMatrix(Vectors.readFloats(call, 1, 16)))))
                .define(
                        "from_euler",
                        Vectors.taking(
                                1,
                                2,
                                call -> Vectors.pushFloats(
                                        call, 2, Quaternions.fromEuler(Vectors.readFloats(call, 1, 3)))))
                .define(
                        "slerp",
                        Vectors.taking(
                                3,
                                4,
                                call -> Vectors.pushFloats(
                                        call, 4, Quaternions.slerp(read(call, 1), read(call, 2), (float)
                                                call.number(3)))))
                .define(
                        "mul",
                        Vectors.taking(2, 3, call -> deliver(call, Quaternions.multiply(read(call, 1), read(call, 2)))))
                .define(
                        "mul_vec3",
                        Vectors.taking(
                                2,
                                3,
                                call -> deliver(
                                        call, Quaternions.rotate(read(call, 1), Vectors.readFloats(call, 2, 3)))))
                .define(
                        "tostring",
                        Vectors.taking(
                                1, 1, call -> call.push(Vectors.format(call, "quat ", Vectors.widen(read(call, 1))))));
    }

    private static float[] read(LuaCall call, int index) {
        return Vectors.readFloats(call, index, 4);
    }

    /** The products return nothing when they are given a destination. */
    private static void deliver(LuaCall call, float[] product) {
        LuaTable result = Vectors.store(call, 3, Vectors.widen(product));
        if (!call.isTrue(3)) {
            call.push(result);
        }
    }
}
