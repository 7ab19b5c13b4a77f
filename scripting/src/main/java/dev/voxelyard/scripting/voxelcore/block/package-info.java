/** The {@code block} library, and the events and ticks of block scripts. */
@NullMarked
package dev.voxelyard.scripting.voxelcore.block;

import org.jspecify.annotations.NullMarked;
