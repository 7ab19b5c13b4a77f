/** Reads model files (OBJ, VCM with its XML form, and VEC3) into textured triangles. */
@NullMarked
package dev.voxelyard.content.model;

import org.jspecify.annotations.NullMarked;
