/** Bakes each world's models and atlas once, and serves them by hash. */
@NullMarked
package dev.voxelyard.service.assets;

import org.jspecify.annotations.NullMarked;
