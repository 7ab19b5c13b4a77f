package dev.voxelyard.engine.block;

import dev.voxelyard.engine.space.Direction;
import dev.voxelyard.engine.space.Hitbox;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.space.Vec3;

/** Where a block's own X, Y and Z axes point. Shapes turn about the centre of the origin cell. */
public record Orientation(Direction x, Direction y, Direction z) {
    public static final Orientation IDENTITY = new Orientation(Direction.POS_X, Direction.POS_Y, Direction.POS_Z);

    /** The world offset of the cell {@code i, j, k} steps along the block's own axes. */
    public Pos offset(int i, int j, int k) {
        return new Pos(i * x.x + j * y.x + k * z.x, i * x.y + j * y.y + k * z.y, i * x.z + j * y.z + k * z.z);
    }

    /** Turns a point of the block's model. */
    public Vec3 turn(Vec3 point) {
        return new Vec3(
                coordinate(x.x, y.x, z.x, point), coordinate(x.y, y.y, z.y, point), coordinate(x.z, y.z, z.z, point));
    }

    /** Where a face of the unturned block comes to point. */
    public Direction turn(Direction face) {
        return switch (face) {
            case POS_X -> x;
            case NEG_X -> x.opposite();
            case POS_Y -> y;
            case NEG_Y -> y.opposite();
            case POS_Z -> z;
            case NEG_Z -> z.opposite();
        };
    }

    public Hitbox turn(Hitbox box) {
        if (equals(IDENTITY)) {
            return box;
        }
        Vec3 a = turn(new Vec3(box.x(), box.y(), box.z()));
        Vec3 b = turn(new Vec3(box.maxX(), box.maxY(), box.maxZ()));
        return Hitbox.between(a.x(), a.y(), a.z(), b.x(), b.y(), b.z());
    }

    /** Exactly one of the three weights is 1 or -1, so a coordinate is either copied or mirrored. */
    private static double coordinate(int fromX, int fromY, int fromZ, Vec3 point) {
        double source = fromX != 0 ? point.x() : fromY != 0 ? point.y() : point.z();
        return fromX + fromY + fromZ > 0 ? source : 1 - source;
    }
}
