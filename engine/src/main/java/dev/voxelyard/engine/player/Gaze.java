package dev.voxelyard.engine.player;

import dev.voxelyard.engine.space.Vec3;

/**
 * Where a player looks, in degrees. Yaw 0 is along -z and 90 along -x; pitch 90 is straight up. Angles are brought
 * within range, and one that is not finite is refused with an {@link IllegalArgumentException}.
 */
public record Gaze(double yaw, double pitch, double roll) {
    public static final Gaze AHEAD = new Gaze(0, 0, 0);

    public Gaze {
        if (!Double.isFinite(yaw) || !Double.isFinite(pitch) || !Double.isFinite(roll)) {
            throw new IllegalArgumentException("A look must be finite, not " + yaw + ", " + pitch + ", " + roll);
        }
        // Adding zero turns -0 into 0, so that equal looks compare equal.
        yaw = Math.IEEEremainder(yaw, 360) + 0.0;
        pitch = Math.max(-90, Math.min(90, pitch)) + 0.0;
        roll = Math.IEEEremainder(roll, 360) + 0.0;
    }

    /** The look along a vector. A vertical one keeps this yaw. */
    public Gaze along(Vec3 direction) {
        double level = Math.hypot(direction.x(), direction.z());
        return new Gaze(
                level == 0 ? yaw : Math.toDegrees(Math.atan2(-direction.x(), -direction.z())),
                Math.toDegrees(Math.atan2(direction.y(), level)),
                roll);
    }

    /** A unit vector. Along an axis it is exact, so that a ray on a cell's border stays on one side of it. */
    public Vec3 direction() {
        double level = sine(pitch + 90);
        return new Vec3(0 - sine(yaw) * level, sine(pitch), 0 - sine(yaw + 90) * level);
    }

    private static double sine(double degrees) {
        return degrees % 180 == 0 ? 0 : Math.sin(Math.toRadians(degrees));
    }
}
