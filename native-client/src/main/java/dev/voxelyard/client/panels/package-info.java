/** What the user sees over the world: the hotbar, the palette, chests, help and the debug overlay. */
@NullMarked
package dev.voxelyard.client.panels;

import org.jspecify.annotations.NullMarked;
