/** Reads, writes and raises numbers exactly as LuaJIT does. */
@NullMarked
package dev.voxelyard.scripting.lua.number;

import org.jspecify.annotations.NullMarked;
