package dev.voxelyard.engine.entity;

import dev.voxelyard.engine.world.Signal;
import java.util.List;

/**
 * What an operation did to a world's entities.
 *
 * @param millis when it ended, on the world's monotonic clock
 * @param states of the entities that appeared or changed
 * @param gone the ids of those that are no more
 */
public record EntitiesChanged(long millis, List<EntityState> states, List<Long> gone) implements Signal {}
