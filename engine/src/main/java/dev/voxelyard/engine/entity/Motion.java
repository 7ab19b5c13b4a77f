package dev.voxelyard.engine.entity;

import dev.voxelyard.engine.space.Vec3;

/**
 * How a body moves, in cells a second. Speeds are held to {@link Bounds#MAX_SPEED}, and NaN counts as 0.
 *
 * @param groundVelocity that of the solid entity that it stands on
 */
public record Motion(Vec3 velocity, boolean grounded, Vec3 groundVelocity) {
    public static final Motion STILL = new Motion(new Vec3(0, 0, 0), false, new Vec3(0, 0, 0));

    public Motion {
        velocity = Bounds.clamp(velocity, -Bounds.MAX_SPEED, Bounds.MAX_SPEED);
    }

    public Motion withVelocity(Vec3 value) {
        return new Motion(value, grounded, groundVelocity);
    }
}
