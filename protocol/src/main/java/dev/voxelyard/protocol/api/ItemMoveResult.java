package dev.voxelyard.protocol.api;

/** How many items moved, and whether two stacks changed places. */
public record ItemMoveResult(int moved, boolean swapped, long revision, long changed) {}
