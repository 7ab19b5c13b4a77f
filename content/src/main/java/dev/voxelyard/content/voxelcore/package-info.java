/** Reads VoxelCore packs: blocks, items and materials, with their parents and overrides. */
@NullMarked
package dev.voxelyard.content.voxelcore;

import org.jspecify.annotations.NullMarked;
