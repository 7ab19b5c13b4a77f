/** Typed block fields: their layout in bytes, their values, and conversion between layouts. */
@NullMarked
package dev.voxelyard.engine.field;

import org.jspecify.annotations.NullMarked;
