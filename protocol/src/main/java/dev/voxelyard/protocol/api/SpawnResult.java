package dev.voxelyard.protocol.api;

/** A new entity's id. {@code changed} counts the cells that its scripts changed. */
public record SpawnResult(long id, long revision, long changed) {}
