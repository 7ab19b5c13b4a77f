/** Items over REST and the socket: their types, the slots of blocks, moves between inventories, and open screens. */
@NullMarked
package dev.voxelyard.service.inventories;

import org.jspecify.annotations.NullMarked;
