/** The {@code entities} and {@code pathfinding} libraries, and the component scripts that entities run. */
@NullMarked
package dev.voxelyard.scripting.voxelcore.entity;

import org.jspecify.annotations.NullMarked;
