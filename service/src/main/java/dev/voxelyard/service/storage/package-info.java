/** Opens the embedded or external database, and offers its stores as beans. */
@NullMarked
package dev.voxelyard.service.storage;

import org.jspecify.annotations.NullMarked;
