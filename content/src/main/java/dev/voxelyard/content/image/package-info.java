/** Images in memory, and their PNG files. */
@NullMarked
package dev.voxelyard.content.image;

import org.jspecify.annotations.NullMarked;
