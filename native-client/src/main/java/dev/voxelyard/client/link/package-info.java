/** The connection to one world: its socket, which comes back by itself, and the view that it feeds. */
@NullMarked
package dev.voxelyard.client.link;

import org.jspecify.annotations.NullMarked;
