package dev.voxelyard.scripting.lua;

/**
 * A host function with a typed entry for its hot case: three numbers in and one out. That entry is called without a frame.
 *
 * @param general handles every call, and gives the same result in the hot case
 * @param typed may spend fuel, but must neither allocate Lua values, call Lua, nor raise a Lua error
 */
public record NumberFunction(HostFunction general, Typed typed) implements HostFunction {
    @Override
    public void invoke(LuaCall call) {
        general.invoke(call);
    }

    /** The typed entry. */
    @FunctionalInterface
    public interface Typed {
        double apply(double first, double second, double third);
    }
}
