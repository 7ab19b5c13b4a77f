/** The desktop window and its OpenGL 3.3 core context. */
@NullMarked
package dev.voxelyard.client.window;

import org.jspecify.annotations.NullMarked;
