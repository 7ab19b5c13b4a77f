/** Boxes that move against a world's hitboxes. Entities and players share it. */
@NullMarked
package dev.voxelyard.engine.collision;

import org.jspecify.annotations.NullMarked;
