package dev.voxelyard.engine.collision;

import dev.voxelyard.engine.ray.Ray;
import dev.voxelyard.engine.space.Direction;
import dev.voxelyard.engine.space.Vec3;
import org.jspecify.annotations.Nullable;

/** An axis-aligned box in world coordinates. */
public record Box(double minX, double minY, double minZ, double maxX, double maxY, double maxZ) {
    /** Boxes that are closer than this only touch. It is far above the rounding of coordinates within a world. */
    static final double SLACK = 1e-6;

    public static Box around(Vec3 centre, Vec3 size) {
        double x = size.x() / 2;
        double y = size.y() / 2;
        double z = size.z() / 2;
        return new Box(centre.x() - x, centre.y() - y, centre.z() - z, centre.x() + x, centre.y() + y, centre.z() + z);
    }

    /** The box between two corners, given in any order. */
    public static Box between(Vec3 a, Vec3 b) {
        return new Box(
                Math.min(a.x(), b.x()),
                Math.min(a.y(), b.y()),
                Math.min(a.z(), b.z()),
                Math.max(a.x(), b.x()),
                Math.max(a.y(), b.y()),
                Math.max(a.z(), b.z()));
    }

    public Vec3 centre() {
        return new Vec3((minX + maxX) / 2, (minY + maxY) / 2, (minZ + maxZ) / 2);
    }

    public Box moved(double x, double y, double z) {
        return new Box(minX + x, minY + y, minZ + z, maxX + x, maxY + y, maxZ + z);
    }

    /** Larger by these margins on both sides; negative ones shrink it. */
    public Box grown(double x, double y, double z) {
        return new Box(minX - x, minY - y, minZ - z, maxX + x, maxY + y, maxZ + z);
    }

    /** The box around this one and its moved copy. */
    public Box stretched(double x, double y, double z) {
        return new Box(
                minX + Math.min(x, 0),
                minY + Math.min(y, 0),
                minZ + Math.min(z, 0),
                maxX + Math.max(x, 0),
                maxY + Math.max(y, 0),
                maxZ + Math.max(z, 0));
    }

    /** Whether a point lies inside or on the surface. */
    public boolean contains(Vec3 point) {
        return point.x() >= minX
                && point.x() <= maxX
                && point.y() >= minY
                && point.y() <= maxY
                && point.z() >= minZ
                && point.z() <= maxZ;
    }

    /** Boxes that only touch do not overlap. */
    public boolean overlaps(Box other) {
        return overlapsOn(0, other) && overlapsOn(1, other) && overlapsOn(2, other);
    }

    /** Where a ray first meets the surface short of its limit, or null. From inside, that is where it leaves. */
    public @Nullable Hit hit(Ray ray) {
        double enters = Double.NEGATIVE_INFINITY;
        double leaves = Double.POSITIVE_INFINITY;
        Direction entryFace = null;
        Direction exitFace = null;
        for (int axis = 0; axis < 3; axis++) {
            double start = along(ray.start(), axis);
            double speed = along(ray.direction(), axis);
            if (speed == 0) {
                if (!(start >= min(axis) && start <= max(axis))) {
                    return null;
                }
                continue;
            }
            double near = ((speed > 0 ? min(axis) : max(axis)) - start) / speed;
            double far = ((speed > 0 ? max(axis) : min(axis)) - start) / speed;
            if (Double.isNaN(near)) {
                return null;
            }
            Direction againstRay = Direction.ALL.get(2 * axis + (speed > 0 ? 0 : 1));
            if (near > enters) {
                enters = near;
                entryFace = againstRay;
            }
            if (far < leaves) {
                leaves = far;
                exitFace = againstRay;
            }
        }
        double t = enters >= 0 ? enters : leaves;
        Direction normal = enters >= 0 ? entryFace : exitFace;
        return normal != null && enters <= leaves && t >= 0 && t < ray.limit() ? new Hit(t, normal) : null;
    }

    /** Axes are numbered 0, 1 and 2 for x, y and z. */
    double min(int axis) {
        return axis == 0 ? minX : axis == 1 ? minY : minZ;
    }

    double max(int axis) {
        return axis == 0 ? maxX : axis == 1 ? maxY : maxZ;
    }

    boolean overlapsOn(int axis, Box other) {
        return min(axis) < other.max(axis) - SLACK && max(axis) > other.min(axis) + SLACK;
    }

    private static double along(Vec3 vector, int axis) {
        return axis == 0 ? vector.x() : axis == 1 ? vector.y() : vector.z();
    }

    /**
     * Where a ray met a box.
     *
     * @param t how many directions along the ray the point lies
     * @param normal faces against the ray
     */
    public record Hit(double t, Direction normal) {}
}
