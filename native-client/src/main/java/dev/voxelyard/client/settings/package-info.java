/** The user's {@code settings.toml}: where it lies, what it may hold, and the names of keys. */
@NullMarked
package dev.voxelyard.client.settings;

import org.jspecify.annotations.NullMarked;
