package dev.voxelyard.service.packs;

import java.util.Set;

/** The Spring event that tells that packs have another current version, or none any more. */
public record PacksChanged(Set<String> ids) {}
