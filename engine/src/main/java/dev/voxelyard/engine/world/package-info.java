/** A live world: its loaded cells, the block rules over them, and the open change set that every write lands in. */
@NullMarked
package dev.voxelyard.engine.world;

import org.jspecify.annotations.NullMarked;
