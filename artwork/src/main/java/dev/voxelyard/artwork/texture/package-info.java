/**
 * Pixel art from code, 32 pixels to a block, lit from the upper left. Every picture comes from fixed seeds and exact
 * arithmetic, so it is the same on every machine.
 */
@NullMarked
package dev.voxelyard.artwork.texture;

import org.jspecify.annotations.NullMarked;
