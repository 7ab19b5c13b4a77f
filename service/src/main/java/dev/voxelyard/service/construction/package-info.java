/** The routes and socket methods of constructed blocks, and the calls of Space Engineers' own JSON-RPC interface. */
@NullMarked
package dev.voxelyard.service.construction;

import org.jspecify.annotations.NullMarked;
