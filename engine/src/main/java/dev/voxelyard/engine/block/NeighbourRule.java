package dev.voxelyard.engine.block;

import dev.voxelyard.engine.space.Pos;

/**
 * A condition for placing a block: another cell must, or must not, hold a certain block.
 *
 * @param offset from the cell to be filled, along the world's axes
 */
public record NeighbourRule(Pos offset, String block, boolean wanted) {}
