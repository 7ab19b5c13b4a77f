/** Voxelyard beside its peers, on the same work in one run. {@code benchmarks/peers} runs it. */
@NullMarked
package dev.voxelyard.benchmarks.peers;

import org.jspecify.annotations.NullMarked;
