/** Flat drawing over the world: rectangles, images and text, and what the cursor is over. */
@NullMarked
package dev.voxelyard.client.ui;

import org.jspecify.annotations.NullMarked;
