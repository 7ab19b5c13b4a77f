/** Where cells are kept: sections of 16×16×16, stacked in columns. */
@NullMarked
package dev.voxelyard.engine.grid;

import org.jspecify.annotations.NullMarked;
