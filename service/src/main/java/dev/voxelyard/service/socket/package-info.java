/** A world's WebSocket: JSON-RPC 2.0 over the same operations as REST, and subscriptions to its change sets. */
@NullMarked
package dev.voxelyard.service.socket;

import org.jspecify.annotations.NullMarked;
