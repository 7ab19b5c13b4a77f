/** The {@code console} library: commands that packs declare by a scheme, and the lines that call them. */
@NullMarked
package dev.voxelyard.scripting.voxelcore.console;

import org.jspecify.annotations.NullMarked;
