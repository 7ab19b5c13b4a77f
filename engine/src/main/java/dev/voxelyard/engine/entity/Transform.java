package dev.voxelyard.engine.entity;

import dev.voxelyard.engine.collision.Box;
import dev.voxelyard.engine.space.Vec3;

/**
 * Where an entity is. A value that is not finite is refused with an {@link IllegalArgumentException}, and one past the
 * {@link Bounds} is brought within them.
 *
 * @param pos the centre of its body
 * @param size scales its skeleton, body and box sensors
 * @param rotation turns its skeleton and box sensors, never its body
 */
public record Transform(Vec3 pos, Vec3 size, Matrix rotation) {
    public Transform {
        pos = Bounds.position(pos);
        Bounds.requireFinite(size, "A size");
        size = Bounds.clamp(size, -Bounds.MAX_FACTOR, Bounds.MAX_FACTOR);
    }

    public static Transform at(Vec3 pos) {
        return new Transform(pos, new Vec3(1, 1, 1), Matrix.IDENTITY);
    }

    public Transform withPos(Vec3 value) {
        return new Transform(value, size, rotation);
    }

    public Transform withSize(Vec3 value) {
        return new Transform(pos, value, rotation);
    }

    public Transform withRotation(Matrix value) {
        return new Transform(pos, size, value.linear());
    }

    /** An element of the rotation times the size. */
    public double basis(int column, int row) {
        return rotation.get(column, row) * (column == 0 ? size.x() : column == 1 ? size.y() : size.z());
    }

    /** The bounds in the world of a box in the entity's own space. */
    Box boundsOf(Box local) {
        Vec3 middle = local.centre();
        double[] centre = {pos.x(), pos.y(), pos.z()};
        double[] extent = new double[3];
        for (int row = 0; row < 3; row++) {
            centre[row] += basis(0, row) * middle.x() + basis(1, row) * middle.y() + basis(2, row) * middle.z();
            extent[row] = Math.abs(basis(0, row)) * (local.maxX() - local.minX())
                    + Math.abs(basis(1, row)) * (local.maxY() - local.minY())
                    + Math.abs(basis(2, row)) * (local.maxZ() - local.minZ());
        }
        return Box.around(new Vec3(centre[0], centre[1], centre[2]), new Vec3(extent[0], extent[1], extent[2]));
    }
}
