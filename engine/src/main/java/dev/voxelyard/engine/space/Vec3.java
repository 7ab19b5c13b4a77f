package dev.voxelyard.engine.space;

/** A point or vector in cell units. */
public record Vec3(double x, double y, double z) {
    public double length() {
        return Math.hypot(Math.hypot(x, y), z);
    }

    public Vec3 normalised() {
        // Scaling first keeps the length finite and exact for huge and tiny components.
        double largest = Math.max(Math.abs(x), Math.max(Math.abs(y), Math.abs(z)));
        Vec3 scaled = new Vec3(x / largest, y / largest, z / largest);
        double length = scaled.length();
        return new Vec3(scaled.x / length, scaled.y / length, scaled.z / length);
    }

    /** The point {@code times} steps along {@code step} from here. */
    public Vec3 along(Vec3 step, double times) {
        return new Vec3(x + step.x * times, y + step.y * times, z + step.z * times);
    }
}
