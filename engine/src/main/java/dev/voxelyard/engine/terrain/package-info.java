/** The built-in generators, which make the columns that a world has not stored. */
@NullMarked
package dev.voxelyard.engine.terrain;

import org.jspecify.annotations.NullMarked;
