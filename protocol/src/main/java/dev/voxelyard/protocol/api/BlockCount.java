package dev.voxelyard.protocol.api;

/** How many stored cells hold a block. */
public record BlockCount(String block, long count) {}
