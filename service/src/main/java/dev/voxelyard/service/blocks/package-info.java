/** The block API: one set of operations on a world's cells, and the thin REST and WebSocket routes to them. */
@NullMarked
package dev.voxelyard.service.blocks;

import org.jspecify.annotations.NullMarked;
