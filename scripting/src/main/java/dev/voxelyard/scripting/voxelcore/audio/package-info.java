/** The {@code audio} library, and the sounds of blocks that are placed and broken. */
@NullMarked
package dev.voxelyard.scripting.voxelcore.audio;

import org.jspecify.annotations.NullMarked;
