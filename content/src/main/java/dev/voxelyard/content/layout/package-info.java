/** Reads the XML layouts of VoxelCore packs into the engine's neutral form, and finds the images that they name. */
@NullMarked
package dev.voxelyard.content.layout;

import org.jspecify.annotations.NullMarked;
