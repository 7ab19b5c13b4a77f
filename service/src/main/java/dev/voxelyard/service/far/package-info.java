/** A coarse survey of each world's surface: the far layer that viewers draw beyond their view, and the map picture. */
@NullMarked
package dev.voxelyard.service.far;

import org.jspecify.annotations.NullMarked;
