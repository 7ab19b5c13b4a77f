package dev.voxelyard.scripting.voxelcore.runtime;

import dev.voxelyard.engine.space.Vec3;
import dev.voxelyard.scripting.lua.LuaCall;
import dev.voxelyard.scripting.lua.LuaState;
import dev.voxelyard.scripting.lua.LuaTable;
import dev.voxelyard.scripting.lua.LuaType;
import org.jspecify.annotations.Nullable;

/**
 * Reads arguments as VoxelCore's own libraries do, which is not as Lua's do: whatever is no number counts as 0, and
 * only a string will do for a string.
 */
public final class Args {
    private Args() {}

    public static double number(LuaCall call, int index) {
        return call.type(index) == LuaType.NUMBER ? call.number(index) : number(call.state(), call.value(index));
    }

    public static double number(LuaState state, @Nullable Object value) {
        Double number = state.toNumber(value);
        return number == null ? 0 : number;
    }

    /** A number cut towards zero. */
    public static long whole(LuaCall call, int index) {
        return truncate(number(call, index));
    }

    /** The low 32 bits of {@link #whole}. */
    public static int integer(LuaCall call, int index) {
        return (int) whole(call, index);
    }

    /** Cuts towards zero. What has no 64-bit value, NaN included, gives the lowest one, as in VoxelCore. */
    public static long truncate(double number) {
        return number < 0x1p63 ? (long) number : Long.MIN_VALUE;
    }

    /** An index into something of a size, or -1 if it lies outside. */
    public static int index(LuaCall call, int index, int size) {
        long value = whole(call, index);
        return value >= 0 && value < size ? (int) value : -1;
    }

    public static String text(LuaCall call, int index) {
        if (call.type(index) != LuaType.STRING) {
            throw call.typeError(index, "string");
        }
        return call.text(index);
    }

    /** A list of at least three numbers, each rounded to a float. */
    public static Vec3 vector(LuaCall call, int index) {
        if (!(call.value(index) instanceof LuaTable list) || list.length() < 3) {
            throw call.argumentError(index, "an array of 3 numbers expected");
        }
        LuaState state = call.state();
        return new Vec3((float) number(state, list.get(1)), (float) number(state, list.get(2)), (float)
                number(state, list.get(3)));
    }
}
