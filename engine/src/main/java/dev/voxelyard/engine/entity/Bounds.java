package dev.voxelyard.engine.entity;

import dev.voxelyard.engine.space.Vec3;

/** The ranges that an entity's numbers are held to, which bound the work of one physics step. */
public final class Bounds {
    public static final double MAX_HORIZONTAL = 1_000_000;
    public static final double MAX_VERTICAL = 8_192;
    /** Cells a second, along each axis. */
    public static final double MAX_SPEED = 200;

    public static final double MIN_BODY_SIZE = 0.001;
    public static final double MAX_BODY_SIZE = 16;
    /** For scales, offsets, colours and the elements of matrices. */
    public static final double MAX_FACTOR = 1e6;
    /** For the names of models, textures, slots and materials. */
    public static final int MAX_NAME_LENGTH = 200;

    private Bounds() {}

    /** The nearest value in a range. NaN counts as 0. */
    static double clamp(double value, double min, double max) {
        return Math.max(min, Math.min(max, Double.isNaN(value) ? 0 : value));
    }

    /** The same object if it is within the range. */
    static Vec3 clamp(Vec3 vector, double min, double max) {
        return changed(vector, clamp(vector.x(), min, max), clamp(vector.y(), min, max), clamp(vector.z(), min, max));
    }

    static Vec3 position(Vec3 pos) {
        requireFinite(pos, "A position");
        return changed(
                pos,
                clamp(pos.x(), -MAX_HORIZONTAL, MAX_HORIZONTAL + 1),
                clamp(pos.y(), -MAX_VERTICAL, MAX_VERTICAL),
                clamp(pos.z(), -MAX_HORIZONTAL, MAX_HORIZONTAL + 1));
    }

    static void requireFinite(Vec3 vector, String what) {
        if (!Double.isFinite(vector.x()) || !Double.isFinite(vector.y()) || !Double.isFinite(vector.z())) {
            throw new IllegalArgumentException(
                    what + " must be finite, not " + vector.x() + ", " + vector.y() + ", " + vector.z());
        }
    }

    static String name(String name) {
        if (name.length() > MAX_NAME_LENGTH) {
            throw new IllegalArgumentException(
                    "A name may have " + MAX_NAME_LENGTH + " characters, and this one has " + name.length());
        }
        return name;
    }

    private static Vec3 changed(Vec3 old, double x, double y, double z) {
        return x == old.x() && y == old.y() && z == old.z() ? old : new Vec3(x, y, z);
    }
}
