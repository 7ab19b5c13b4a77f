/** Making, listing, changing and deleting worlds, and the call through which any transport reaches one. */
@NullMarked
package dev.voxelyard.service.worlds;

import org.jspecify.annotations.NullMarked;
