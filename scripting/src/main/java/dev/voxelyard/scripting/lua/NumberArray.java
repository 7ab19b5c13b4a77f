package dev.voxelyard.scripting.lua;

import org.jspecify.annotations.Nullable;

/**
 * Userdata that holds numbers at the keys from 1 to its length. Those elements and {@code #} are reached without a
 * call; every other key, and any value that is no number, goes to the metatable. These methods must not call Lua.
 */
public abstract class NumberArray extends LuaUserdata {
    protected NumberArray(@Nullable LuaTable metatable) {
        super(metatable);
    }

    public abstract int length();

    /** The element at an offset from 0, which is below the length. */
    public abstract double get(int offset);

    public abstract void set(int offset, double value);

    final boolean holds(double key) {
        return key >= 1 && key <= length() && key == (int) key;
    }
}
