package dev.voxelyard.engine.store;

import dev.voxelyard.engine.item.Inventory;
import dev.voxelyard.engine.space.Pos;

/** The inventory of the cell at a position. */
public record StoredInventory(Pos pos, Inventory inventory) {}
