/**
 * A Lua 5.1 machine that a script cannot use to hurt its host: values, the executor, and the meter of fuel and memory.
 * Start at {@link dev.voxelyard.scripting.lua.LuaState}.
 */
@NullMarked
package dev.voxelyard.scripting.lua;

import org.jspecify.annotations.NullMarked;
