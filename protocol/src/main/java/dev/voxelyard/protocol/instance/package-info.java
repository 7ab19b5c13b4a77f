/** Constructed blocks as a sealed hierarchy, named as in Space Engineers, that {@code instanceof} can test. */
@NullMarked
package dev.voxelyard.protocol.instance;

import org.jspecify.annotations.NullMarked;
