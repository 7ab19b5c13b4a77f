/** Reads the worlds that VoxelCore saves. */
@NullMarked
package dev.voxelyard.service.saves;

import org.jspecify.annotations.NullMarked;
