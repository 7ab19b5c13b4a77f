package dev.voxelyard.engine.ray;

import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.grid.DamagedSectionException;
import dev.voxelyard.engine.space.ColumnKey;
import dev.voxelyard.engine.space.Direction;
import dev.voxelyard.engine.space.Hitbox;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.space.Vec3;
import dev.voxelyard.engine.world.Grid;
import dev.voxelyard.engine.world.World;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Walks a ray from cell to cell. A solid block is hit at the face of its cell, up to and including the limit. Any
 * other is hit at the nearest face of its hitboxes short of the limit; from inside a hitbox, that is the face where
 * the ray leaves it.
 */
public final class Raycast {
    private Raycast() {}

    /**
     * The first hit, or null.
     *
     * @param stops takes a block number other than air's, and says whether the ray can hit that block
     * @param fromOutside whether a ray may come in from above or below the world. Such a ray fails on a damaged
     *     section; for any other, all that cannot be read is a miss
     */
    public static @Nullable RayHit cast(World world, Ray ray, IntPredicate stops, boolean fromOutside) {
        Vec3 start = ray.start();
        Vec3 direction = ray.direction();
        if (!Double.isFinite(start.x() + start.y() + start.z() + direction.x() + direction.y() + direction.z())) {
            return null;
        }
        Grid grid = world.grid();
        int x = (int) Math.floor(start.x());
        int y = (int) Math.floor(start.y());
        int z = (int) Math.floor(start.z());
        Direction stepX = direction.x() > 0 ? Direction.POS_X : Direction.NEG_X;
        Direction stepY = direction.y() > 0 ? Direction.POS_Y : Direction.NEG_Y;
        Direction stepZ = direction.z() > 0 ? Direction.POS_Z : Direction.NEG_Z;
        double leavesX = leaves(x, start.x(), direction.x());
        double leavesY = leaves(y, start.y(), direction.y());
        double leavesZ = leaves(z, start.z(), direction.z());
        Direction stepped = null;
        double t = 0;
        while (t <= ray.limit() && t < Double.POSITIVE_INFINITY) {
            int cell = grid.get(x, y, z);
            if (cell == Cell.NONE) {
                if (!fromOutside || !mayComeIn(grid, x, y, z, direction.y())) {
                    return null;
                }
            } else if (Cell.block(cell) != Cell.AIR && stops.test(Cell.block(cell))) {
                Pos pos = new Pos(x, y, z);
                RayHit hit = world.blocks().of(cell).shape().solid()
                        ? onCellFace(ray, cell, pos, stepped, t)
                        : onHitboxes(world, ray, cell, pos);
                if (hit != null) {
                    return hit;
                }
            }
            if (leavesX < leavesY && leavesX < leavesZ) {
                t = leavesX;
                stepped = stepX;
                x += stepX.x;
                leavesX = leaves(x, start.x(), direction.x());
            } else if (leavesY < leavesZ) {
                t = leavesY;
                stepped = stepY;
                y += stepY.y;
                leavesY = leaves(y, start.y(), direction.y());
            } else {
                t = leavesZ;
                stepped = stepZ;
                z += stepZ.z;
                leavesZ = leaves(z, start.z(), direction.z());
            }
        }
        return null;
    }

    /** The t at which the ray leaves a layer of cells. It is computed afresh each time, so no error builds up. */
    private static double leaves(int cell, double start, double direction) {
        return direction == 0
                ? Double.POSITIVE_INFINITY
                : Math.abs((cell + (direction > 0 ? 1.0 : 0.0) - start) / direction);
    }

    private static boolean mayComeIn(Grid grid, int x, int y, int z, double rise) {
        if (grid.height().contains(y) && grid.column(ColumnKey.ofCell(x, z)) != null) {
            throw new DamagedSectionException(x >> 4, y >> 4, z >> 4);
        }
        return (y > grid.height().maxY() && rise < 0) || (y < grid.height().minY() && rise > 0);
    }

    private static RayHit onCellFace(Ray ray, int cell, Pos pos, @Nullable Direction stepped, double t) {
        if (stepped == null) {
            return new RayHit(cell, pos, ray.start(), null, 0);
        }
        Direction face = stepped.opposite();
        int plane = (face.x != 0 ? pos.x() : face.y != 0 ? pos.y() : pos.z()) + Math.max(0, face.x + face.y + face.z);
        return new RayHit(cell, pos, onPlane(ray.at(t), face, plane), face, t);
    }

    private static @Nullable RayHit onHitboxes(World world, Ray ray, int cell, Pos pos) {
        Pos origin = world.origin(pos);
        RayHit nearest = null;
        for (Hitbox local : world.blocks().of(cell).shape().hitboxes(cell)) {
            Vec3 low = new Vec3(origin.x() + local.x(), origin.y() + local.y(), origin.z() + local.z());
            Vec3 high = new Vec3(origin.x() + local.maxX(), origin.y() + local.maxY(), origin.z() + local.maxZ());
            for (Direction side : Direction.ALL) {
                double speed = along(ray.direction(), side);
                double plane = along(side.x + side.y + side.z > 0 ? high : low, side);
                double t = (plane - along(ray.start(), side)) / speed;
                if (speed != 0 && t >= 0 && t < (nearest == null ? ray.limit() : nearest.t())) {
                    Vec3 point = onPlane(ray.at(t), side, plane);
                    if (within(point, low, high)) {
                        boolean facesRay = (side.x + side.y + side.z) * speed < 0;
                        nearest = new RayHit(cell, pos, point, facesRay ? side : side.opposite(), Math.abs(t));
                    }
                }
            }
        }
        return nearest;
    }

    /** The slack keeps rounding from letting a ray slip in through an edge. */
    private static boolean within(Vec3 point, Vec3 low, Vec3 high) {
        double slack = 1e-9;
        return point.x() >= low.x() - slack
                && point.x() <= high.x() + slack
                && point.y() >= low.y() - slack
                && point.y() <= high.y() + slack
                && point.z() >= low.z() - slack
                && point.z() <= high.z() + slack;
    }

    private static double along(Vec3 vector, Direction axis) {
        return axis.x != 0 ? vector.x() : axis.y != 0 ? vector.y() : vector.z();
    }

    private static Vec3 onPlane(Vec3 point, Direction axis, double plane) {
        return new Vec3(
                axis.x != 0 ? plane : point.x(), axis.y != 0 ? plane : point.y(), axis.z != 0 ? plane : point.z());
    }
}
