/** A world's history: listing it, reading the past, rolling back, and keeping it within its age and size. */
@NullMarked
package dev.voxelyard.service.history;

import org.jspecify.annotations.NullMarked;
