/** Runs OpenMiner mods in a world: their handlers and listeners, and the host's side of the objects that those get. */
@NullMarked
package dev.voxelyard.scripting.openminer.running;

import org.jspecify.annotations.NullMarked;
