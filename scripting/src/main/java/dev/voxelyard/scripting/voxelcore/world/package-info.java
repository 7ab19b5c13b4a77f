/** The {@code world}, {@code time} and {@code rules} libraries, and the events of world scripts. */
@NullMarked
package dev.voxelyard.scripting.voxelcore.world;

import org.jspecify.annotations.NullMarked;
