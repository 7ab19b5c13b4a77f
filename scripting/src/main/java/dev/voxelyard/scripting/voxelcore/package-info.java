/** VoxelCore's scripting for one world: {@link dev.voxelyard.scripting.voxelcore.WorldScripts} is the way in. */
@NullMarked
package dev.voxelyard.scripting.voxelcore;

import org.jspecify.annotations.NullMarked;
