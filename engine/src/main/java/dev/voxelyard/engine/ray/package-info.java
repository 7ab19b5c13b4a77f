/** Raycasts against cells and their turned hitboxes. */
@NullMarked
package dev.voxelyard.engine.ray;

import org.jspecify.annotations.NullMarked;
