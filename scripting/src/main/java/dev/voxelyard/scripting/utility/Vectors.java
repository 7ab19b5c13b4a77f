package dev.voxelyard.scripting.utility;

import dev.voxelyard.scripting.lua.HostFunction;
import dev.voxelyard.scripting.lua.LuaCall;
import dev.voxelyard.scripting.lua.LuaError;
import dev.voxelyard.scripting.lua.LuaString;
import dev.voxelyard.scripting.lua.LuaTable;
import java.util.Arrays;
import java.util.Objects;
import org.joml.Matrix4f;
import org.joml.Matrix4fc;
import org.joml.Quaternionf;
import org.joml.Quaternionfc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * Passes vectors, matrices and quaternions between scripts and host functions. In Lua each is a list of numbers: a
 * matrix by columns, a quaternion as w, x, y, z.
 */
public final class Vectors {
    private Vectors() {}

    /** The first numbers of a list, which may be longer. An element that is no number counts as 0. */
    public static double[] read(LuaCall call, int index, int size) {
        if (!(call.value(index) instanceof LuaTable table) || table.length() < size) {
            throw call.argumentError(index, "value must be an array of " + size + " numbers");
        }
        call.state().spend(2L * size);
        double[] values = new double[size];
        for (int axis = 0; axis < size; axis++) {
            values[axis] = table.getNumber(axis + 1, Double.NaN);
            if (Double.isNaN(values[axis])) {
                values[axis] = Objects.requireNonNullElse(call.state().toNumber(table.get(axis + 1)), 0.0);
            }
        }
        return values;
    }

    public static Vector3d vector3(LuaCall call, int index) {
        return new Vector3d(read(call, index, 3));
    }

    public static Matrix4f matrix(LuaCall call, int index) {
        return new Matrix4f().set(readFloats(call, index, 16));
    }

    public static Quaternionf quaternion(LuaCall call, int index) {
        float[] parts = readFloats(call, index, 4);
        return new Quaternionf(parts[1], parts[2], parts[3], parts[0]);
    }

    /** Adds a list as a result: the table in the argument {@code destination}, overwritten, or a new one if that is nil. */
    public static void push(LuaCall call, int destination, double... values) {
        call.push(store(call, destination, values));
    }

    public static void push(LuaCall call, int destination, Vector3dc vector) {
        push(call, destination, vector.x(), vector.y(), vector.z());
    }

    public static void push(LuaCall call, int destination, Matrix4fc matrix) {
        pushFloats(call, destination, matrix.get(new float[16]));
    }

    public static void push(LuaCall call, int destination, Quaternionfc rotation) {
        push(call, destination, rotation.w(), rotation.x(), rotation.y(), rotation.z());
    }

    static LuaTable store(LuaCall call, int destination, double[] values) {
        call.state().spend(2L * values.length);
        if (!call.isTrue(destination)) {
            return call.state().newNumbers(values);
        }
        LuaTable table = call.table(destination);
        for (int index = 0; index < values.length; index++) {
            table.setNumber(index + 1, values[index]);
        }
        return table;
    }

    static float[] readFloats(LuaCall call, int index, int size) {
        double[] values = read(call, index, size);
        float[] narrowed = new float[size];
        for (int axis = 0; axis < size; axis++) {
            narrowed[axis] = (float) values[axis];
        }
        return narrowed;
    }

    static void pushFloats(LuaCall call, int destination, float[] values) {
        push(call, destination, widen(values));
    }

    static double[] widen(float[] values) {
        double[] widened = new double[values.length];
        Arrays.setAll(widened, index -> values[index]);
        return widened;
    }

    /** A function that refuses too few or too many arguments, as most of VoxelCore's linear algebra does. */
    static HostFunction taking(int least, int most, HostFunction body) {
        return call -> {
            if (call.count() < least || call.count() > most) {
                String expected = least == most ? String.valueOf(least) : least + " to " + most;
                throw new LuaError("invalid number of arguments (" + expected + " expected)");
            }
            call.state().spend(20);
            body.invoke(call);
        };
    }

    /** The text of a vector or quaternion, with six significant digits for each number. */
    static LuaString format(LuaCall call, String name, double[] values) {
        TextOutput output = new TextOutput(call).append(name).append("{");
        for (int index = 0; index < values.length; index++) {
            output.append(index == 0 ? "" : ", ").number(values[index], 6);
        }
        return output.append("}").finish();
    }
}
