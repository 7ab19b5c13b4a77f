/** Turns the colours and names of a file into a world's blocks. */
@NullMarked
package dev.voxelyard.content.exchange.mapping;

import org.jspecify.annotations.NullMarked;
