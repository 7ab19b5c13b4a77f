/**
 * MagicaVoxel's {@code .vox} files. Their axes are right-handed with Z up, so a point {@code x, y, z} of a file is
 * {@code x, z, -y} of a world.
 */
@NullMarked
package dev.voxelyard.content.exchange.vox;

import org.jspecify.annotations.NullMarked;
