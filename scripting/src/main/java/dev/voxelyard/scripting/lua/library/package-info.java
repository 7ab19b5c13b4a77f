/** The standard libraries that need only the host API, and {@link dev.voxelyard.scripting.lua.library.Sandbox}, which installs them. */
@NullMarked
package dev.voxelyard.scripting.lua.library;

import org.jspecify.annotations.NullMarked;
