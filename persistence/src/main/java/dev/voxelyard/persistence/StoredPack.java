package dev.voxelyard.persistence;

/** The version of a pack that one source offers. */
public record StoredPack(String id, String hash, PackSource source) {}
