package dev.voxelyard.engine.ray;

import dev.voxelyard.engine.space.Vec3;

/**
 * The points {@code start + t·direction} for t from 0 to {@code limit}. The direction need not be a unit vector.
 */
public record Ray(Vec3 start, Vec3 direction, double limit) {
    public Vec3 at(double t) {
        return start.along(direction, t);
    }
}
