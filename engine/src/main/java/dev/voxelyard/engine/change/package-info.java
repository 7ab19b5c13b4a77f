/** Change sets: the before and after of everything that one operation touched. */
@NullMarked
package dev.voxelyard.engine.change;

import org.jspecify.annotations.NullMarked;
