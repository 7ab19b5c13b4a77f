/** A world's inventories by their ids, wherever they are kept, and the rules by which items move between them. */
@NullMarked
package dev.voxelyard.engine.inventory;

import org.jspecify.annotations.NullMarked;
