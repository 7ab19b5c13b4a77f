/** The benchmark's work on Minestom, whose classes need JDK 21 or later. */
@NullMarked
package dev.voxelyard.benchmarks.minestom;

import org.jspecify.annotations.NullMarked;
