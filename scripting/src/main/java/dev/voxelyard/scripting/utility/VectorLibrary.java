package dev.voxelyard.scripting.utility;

import dev.voxelyard.scripting.lua.HostFunction;
import dev.voxelyard.scripting.lua.LuaCall;
import dev.voxelyard.scripting.lua.LuaState;
import dev.voxelyard.scripting.lua.LuaTable;
import dev.voxelyard.scripting.lua.LuaType;
import dev.voxelyard.scripting.lua.number.Powers;
import java.util.Arrays;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/**
 * {@code vec2}, {@code vec3} and {@code vec4}, in double precision. VoxelCore has the basic operations of the first two
 * in Lua, so those take any number of arguments, honour {@code __index}, and fail on a missing component.
 */
final class VectorLibrary {
    private final int size;
    private final boolean basicsAreLua;

    private VectorLibrary(int size) {
        this.size = size;
        this.basicsAreLua = size < 4;
    }

    static void install(LuaState state) {
        new VectorLibrary(2)
                .defineIn(state.library("vec2"))
                .define("angle", Vectors.taking(1, 2, VectorLibrary::angle))
                .define("rotate", Vectors.taking(2, 3, VectorLibrary::rotate));
        new VectorLibrary(3)
                .defineIn(state.library("vec3"))
                .define("spherical_rand", Vectors.taking(1, 2, VectorLibrary::sphericalRandom));
        new VectorLibrary(4).defineIn(state.library("vec4"));
    }

    private LuaTable defineIn(LuaTable library) {
        return library.define("add", basic(2, 3, call -> combine(call, basicsAreLua, (a, b) -> a + b)))
                .define("sub", basic(2, 3, call -> combine(call, basicsAreLua, (a, b) -> a - b)))
                .define("mul", basic(2, 3, call -> combine(call, basicsAreLua, (a, b) -> a * b)))
                .define("div", basic(2, 3, call -> combine(call, basicsAreLua, (a, b) -> a / b)))
                .define("abs", basic(1, 2, this::abs))
                .define(
                        "dot",
                        basic(2, 2, call -> call.push(dot(read(call, 1, basicsAreLua), read(call, 2, basicsAreLua)))))
                .define("mix", basic(3, 4, this::mix))
                .define("pow", Vectors.taking(2, 3, call -> combine(call, false, Powers::pow)))
                .define("round", Vectors.taking(1, 2, call -> map(call, VectorLibrary::round)))
                .define("inverse", Vectors.taking(1, 2, call -> map(call, value -> -value)))
                .define("normalize", Vectors.taking(1, 2, this::normalize))
                .define("length", Vectors.taking(1, 1, call -> call.push(length(Vectors.read(call, 1, size)))))
                .define("distance", Vectors.taking(2, 2, this::distance))
                .define(
                        "tostring",
                        Vectors.taking(
                                1,
                                1,
                                call -> call.push(Vectors.format(call, "vec" + size, Vectors.read(call, 1, size)))));
    }

    private HostFunction basic(int least, int most, HostFunction body) {
        return basicsAreLua ? body : Vectors.taking(least, most, body);
    }

    private double[] read(LuaCall call, int index, boolean asLua) {
        if (!asLua) {
            return Vectors.read(call, index, size);
        }
        LuaTable table = call.table(index);
        call.state().spend(2L * size);
        double[] values = new double[size];
        for (int axis = 0; axis < size; axis++) {
            values[axis] = table.getNumber(axis + 1, Double.NaN);
            if (Double.isNaN(values[axis])) {
                Double number = call.state().toNumber(call.state().index(table, axis + 1));
                if (number == null) {
                    throw call.argumentError(index, "component " + (axis + 1) + " is not a number");
                }
                values[axis] = number;
            }
        }
        return values;
    }

    private void combine(LuaCall call, boolean asLua, DoubleBinaryOperator operator) {
        double[] values = read(call, 1, asLua);
        double[] others = call.type(2) == LuaType.TABLE ? read(call, 2, asLua) : null;
        for (int axis = 0; axis < size; axis++) {
            values[axis] = operator.applyAsDouble(values[axis], others == null ? call.number(2) : others[axis]);
        }
        Vectors.push(call, 3, values);
    }

    private void map(LuaCall call, DoubleUnaryOperator operator) {
        double[] values = Vectors.read(call, 1, size);
        Arrays.setAll(values, axis -> operator.applyAsDouble(values[axis]));
        Vectors.push(call, 2, values);
    }

    private void abs(LuaCall call) {
        double[] values = read(call, 1, basicsAreLua);
        Arrays.setAll(values, axis -> values[axis] < 0 ? -values[axis] : values[axis]);
        LuaTable result = Vectors.store(call, 2, values);
        if (!basicsAreLua || !call.isTrue(2)) {
            call.push(result);
        }
    }

    private void mix(LuaCall call) {
        double[] from = read(call, 1, basicsAreLua);
        double[] to = read(call, 2, basicsAreLua);
        double share = call.number(3);
        Arrays.setAll(from, axis -> from[axis] * (1 - share) + to[axis] * share);
        Vectors.push(call, 4, from);
    }

    private void normalize(LuaCall call) {
        double factor = 1 / length(Vectors.read(call, 1, size));
        map(call, value -> value * factor);
    }

    private void distance(LuaCall call) {
        double[] from = Vectors.read(call, 1, size);
        double[] to = Vectors.read(call, 2, size);
        Arrays.setAll(to, axis -> to[axis] - from[axis]);
        call.push(length(to));
    }

    private static double length(double[] vector) {
        return Math.sqrt(dot(vector, vector));
    }

    private static double dot(double[] a, double[] b) {
        double firstPair = a[0] * b[0] + a[1] * b[1];
        return switch (a.length) {
            case 2 -> firstPair;
            case 3 -> firstPair + a[2] * b[2];
            default -> firstPair + (a[2] * b[2] + a[3] * b[3]);
        };
    }

    /** Halves go away from zero. */
    private static double round(double value) {
        double whole = Math.floor(Math.abs(value));
        return Math.copySign(Math.abs(value) - whole >= 0.5 ? whole + 1 : whole, value);
    }

    /** VoxelCore works this one out in single precision. */
    private static void angle(LuaCall call) {
        double[] vector = call.count() == 1 ? Vectors.read(call, 1, 2) : new double[] {call.number(1), call.number(2)};
        float radians = (float) Math.atan2((float) vector[1], (float) vector[0]);
        float turned = radians < 0 ? (float) (radians + 2 * Math.PI) : radians;
        call.push(turned * (float) Math.toDegrees(1));
    }

    private static void rotate(LuaCall call) {
        double[] vector = Vectors.read(call, 1, 2);
        double radians = Math.toRadians(call.number(2));
        double cos = Math.cos(radians);
        double sin = Math.sin(radians);
        Vectors.push(call, 3, vector[0] * cos - vector[1] * sin, vector[0] * sin + vector[1] * cos);
    }

    private static void sphericalRandom(LuaCall call) {
        double radius = call.number(1);
        double height = ThreadLocalRandom.current().nextDouble(-1, 1);
        double turn = ThreadLocalRandom.current().nextDouble(2 * Math.PI);
        double ring = radius * Math.sqrt(1 - height * height);
        Vectors.push(call, 2, ring * Math.cos(turn), ring * Math.sin(turn), radius * height);
    }
}
