/** The running client: its loop, and the two stages that fill the window, the list of worlds and one world. */
@NullMarked
package dev.voxelyard.client.app;

import org.jspecify.annotations.NullMarked;
