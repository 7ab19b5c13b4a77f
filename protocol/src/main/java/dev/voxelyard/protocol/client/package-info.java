/** The Java client of the REST API and the WebSocket. Start at {@link dev.voxelyard.protocol.client.VoxelyardClient}. */
@NullMarked
package dev.voxelyard.protocol.client;

import org.jspecify.annotations.NullMarked;
