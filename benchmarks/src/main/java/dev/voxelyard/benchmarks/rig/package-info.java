/** Child processes on loopback, for the runs that measure or disturb a real service. */
@NullMarked
package dev.voxelyard.benchmarks.rig;

import org.jspecify.annotations.NullMarked;
