/**
 * Bakes a world's blocks into what clients draw: one neutral model for each state, and one texture atlas. The format is
 * described in {@code docs/baked-assets.md}.
 */
@NullMarked
package dev.voxelyard.content.bake;

import org.jspecify.annotations.NullMarked;
