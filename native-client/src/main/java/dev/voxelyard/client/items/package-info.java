/** The player's slots and screens, what its hands do to the world, and the captions and icons of items. */
@NullMarked
package dev.voxelyard.client.items;

import org.jspecify.annotations.NullMarked;
