package dev.voxelyard.engine.store;

/** One version of a pack, by the hash of its content. */
public record PackVersion(String id, String hash) {}
