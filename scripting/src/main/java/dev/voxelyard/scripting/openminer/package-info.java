/** Reads OpenMiner mods into the block model. Their definitions are Lua, so reading runs them in the sandbox. */
@NullMarked
package dev.voxelyard.scripting.openminer;

import org.jspecify.annotations.NullMarked;
