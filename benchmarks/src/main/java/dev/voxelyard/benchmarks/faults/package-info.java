/**
 * Three real replicas under faults: clients that record all that they see, and a checker that holds the record to the
 * service's promises.
 */
@NullMarked
package dev.voxelyard.benchmarks.faults;

import org.jspecify.annotations.NullMarked;
