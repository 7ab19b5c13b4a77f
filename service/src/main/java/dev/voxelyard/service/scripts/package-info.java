/** Starts each world's scripts, and serves their authors: chunks of Lua, console commands and the script log. */
@NullMarked
package dev.voxelyard.service.scripts;

import org.jspecify.annotations.NullMarked;
