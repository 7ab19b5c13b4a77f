/**
 * The terrain generators of VoxelCore packs: their biomes, structures and scripts, with {@code Heightmap} and the
 * {@code generation} library.
 */
@NullMarked
package dev.voxelyard.scripting.generation;

import org.jspecify.annotations.NullMarked;
