/** The one block model that every pack format is read into, and a world's numbering of it. */
@NullMarked
package dev.voxelyard.engine.block;

import org.jspecify.annotations.NullMarked;
