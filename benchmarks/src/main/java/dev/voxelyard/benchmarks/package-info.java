/** JMH benchmarks. Each has a plain twin or a sibling to be compared with in the same run. */
@NullMarked
package dev.voxelyard.benchmarks;

import org.jspecify.annotations.NullMarked;
