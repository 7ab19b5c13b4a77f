/** Positions, boxes and directions. The engine is Y-up and right-handed. */
@NullMarked
package dev.voxelyard.engine.space;

import org.jspecify.annotations.NullMarked;
