/** Turns cells and light into vertices, on worker threads. It needs no graphics context. */
@NullMarked
package dev.voxelyard.client.mesh;

import org.jspecify.annotations.NullMarked;
