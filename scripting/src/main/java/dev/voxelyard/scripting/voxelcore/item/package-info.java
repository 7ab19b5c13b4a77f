/** The {@code item} library, and the events of item scripts. */
@NullMarked
package dev.voxelyard.scripting.voxelcore.item;

import org.jspecify.annotations.NullMarked;
