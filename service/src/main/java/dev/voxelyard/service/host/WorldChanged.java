package dev.voxelyard.service.host;

import dev.voxelyard.engine.store.StoredWorld;

/** A Spring event: a world was made or its settings changed. */
public record WorldChanged(StoredWorld world) {}
