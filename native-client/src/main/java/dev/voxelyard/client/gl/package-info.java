/** Small owners of OpenGL objects. They belong to the window's thread, and each frees its objects when closed. */
@NullMarked
package dev.voxelyard.client.gl;

import org.jspecify.annotations.NullMarked;
