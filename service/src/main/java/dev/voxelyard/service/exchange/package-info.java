/** Imports files into a world, and exports boxes of it. The formats themselves are in the content module. */
@NullMarked
package dev.voxelyard.service.exchange;

import org.jspecify.annotations.NullMarked;
