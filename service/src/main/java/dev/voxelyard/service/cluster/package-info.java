/**
 * Several replicas as one service. Pekko Cluster Sharding places the worlds, and each replica forwards the calls for
 * worlds that another holds. A single replica uses none of it.
 */
@NullMarked
package dev.voxelyard.service.cluster;

import org.jspecify.annotations.NullMarked;
