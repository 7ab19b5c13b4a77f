/**
 * Turns source in LuaJIT's dialect into instructions for the executor, with LuaJ's compiler doing the code generation.
 * {@link dev.voxelyard.scripting.lua.compiler.LuaCompiler} explains the steps.
 */
@NullMarked
package dev.voxelyard.scripting.lua.compiler;

import org.jspecify.annotations.NullMarked;
