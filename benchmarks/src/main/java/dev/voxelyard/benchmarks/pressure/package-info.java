/** Holds a real service with a heap of 512 MB to its limits, and pushes it past its capacity. */
@NullMarked
package dev.voxelyard.benchmarks.pressure;

import org.jspecify.annotations.NullMarked;
