/** Writes binary glTF 2.0, whose axes are the world's. A cell is one metre. */
@NullMarked
package dev.voxelyard.content.exchange.glb;

import org.jspecify.annotations.NullMarked;
