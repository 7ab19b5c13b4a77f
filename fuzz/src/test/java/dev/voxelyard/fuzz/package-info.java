/** Jazzer's targets for the parsers, their seeds, and the runs that drive them. */
@NullMarked
package dev.voxelyard.fuzz;

import org.jspecify.annotations.NullMarked;
