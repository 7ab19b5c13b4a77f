/** The native client's mesher against a plain one, on the demo world. */
@NullMarked
package dev.voxelyard.benchmarks.meshing;

import org.jspecify.annotations.NullMarked;
