/** Finds packs in folders and zips, and loads a list of them into the engine's model, whatever their formats. */
@NullMarked
package dev.voxelyard.content;

import org.jspecify.annotations.NullMarked;
