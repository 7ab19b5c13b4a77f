/** Draws a mirrored world with OpenGL, using the web viewer's shaders. All of it belongs to the window's thread. */
@NullMarked
package dev.voxelyard.client.render;

import org.jspecify.annotations.NullMarked;
