/** Sponge schematics: versions 1 to 3 are read, and 3 is written. Their axes are the world's. */
@NullMarked
package dev.voxelyard.content.exchange.schem;

import org.jspecify.annotations.NullMarked;
