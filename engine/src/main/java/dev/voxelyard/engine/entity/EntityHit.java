package dev.voxelyard.engine.entity;

import dev.voxelyard.engine.space.Direction;
import dev.voxelyard.engine.space.Vec3;

/**
 * Where a ray met an entity's body.
 *
 * @param t how many directions along the ray the point lies
 */
public record EntityHit(Entity entity, Vec3 point, Direction normal, double t) {}
