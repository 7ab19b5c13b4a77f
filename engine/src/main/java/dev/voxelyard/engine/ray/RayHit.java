package dev.voxelyard.engine.ray;

import dev.voxelyard.engine.space.Direction;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.space.Vec3;
import org.jspecify.annotations.Nullable;

/**
 * Where a ray met a block.
 *
 * @param pos the cell that the ray met, which in an extended block need not be the origin
 * @param normal faces against the ray; null if the ray starts inside a solid block
 * @param t how many directions along the ray the point lies
 */
public record RayHit(
        int cell, Pos pos, Vec3 point, @Nullable Direction normal, double t) {}
