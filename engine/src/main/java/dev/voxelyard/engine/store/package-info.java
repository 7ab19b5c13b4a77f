/** The ports to durable storage. Their calls block, are thread-safe, and throw {@link StoreException}. */
@NullMarked
package dev.voxelyard.engine.store;

import org.jspecify.annotations.NullMarked;
