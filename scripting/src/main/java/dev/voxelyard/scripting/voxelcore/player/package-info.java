/** The {@code player} and {@code cameras} libraries, and the scripts that players' actions run. */
@NullMarked
package dev.voxelyard.scripting.voxelcore.player;

import org.jspecify.annotations.NullMarked;
