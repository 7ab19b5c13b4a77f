package dev.voxelyard.engine.store;

import java.time.Instant;

/**
 * A world as the directory lists it.
 *
 * @param id never used again, not even by a later world of the same name
 * @param revision the last committed one; 0 for a new world
 */
public record StoredWorld(long id, WorldSettings settings, Instant created, long revision) {}
