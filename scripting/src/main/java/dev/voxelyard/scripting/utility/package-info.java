/** VoxelCore's libraries that need no world: formats, bytes, text, random numbers and linear algebra. */
@NullMarked
package dev.voxelyard.scripting.utility;

import org.jspecify.annotations.NullMarked;
