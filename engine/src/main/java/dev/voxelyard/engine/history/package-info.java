/** Reads change sets backwards: to see an area as it was, and to undo what some of them did. */
@NullMarked
package dev.voxelyard.engine.history;

import org.jspecify.annotations.NullMarked;
