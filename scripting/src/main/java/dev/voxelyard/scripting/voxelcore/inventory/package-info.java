/** The {@code inventory} library, and the part of {@code hud} that opens screens for the acting player. */
@NullMarked
package dev.voxelyard.scripting.voxelcore.inventory;

import org.jspecify.annotations.NullMarked;
