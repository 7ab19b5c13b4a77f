/** The engine's storage ports on PostgreSQL: the list of worlds, and each world's journal and checkpoint. */
@NullMarked
package dev.voxelyard.persistence.world;

import org.jspecify.annotations.NullMarked;
