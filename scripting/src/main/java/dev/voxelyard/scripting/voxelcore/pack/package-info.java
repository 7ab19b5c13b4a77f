/** The {@code pack} library, and the loading of modules. */
@NullMarked
package dev.voxelyard.scripting.voxelcore.pack;

import org.jspecify.annotations.NullMarked;
