package dev.voxelyard.engine.space;

/** An axis-aligned box in cell units, measured from the lowest corner of a block's origin cell. */
public record Hitbox(double x, double y, double z, double width, double height, double depth) {
    public static final Hitbox UNIT = new Hitbox(0, 0, 0, 1, 1, 1);

    /** The box between two corners, given in any order. */
    public static Hitbox between(double x0, double y0, double z0, double x1, double y1, double z1) {
        return new Hitbox(
                Math.min(x0, x1),
                Math.min(y0, y1),
                Math.min(z0, z1),
                Math.abs(x1 - x0),
                Math.abs(y1 - y0),
                Math.abs(z1 - z0));
    }

    public double maxX() {
        return x + width;
    }

    public double maxY() {
        return y + height;
    }

    public double maxZ() {
        return z + depth;
    }

    public Hitbox union(Hitbox other) {
        return between(
                Math.min(x, other.x),
                Math.min(y, other.y),
                Math.min(z, other.z),
                Math.max(maxX(), other.maxX()),
                Math.max(maxY(), other.maxY()),
                Math.max(maxZ(), other.maxZ()));
    }
}
