package dev.voxelyard.engine.collision;

import dev.voxelyard.engine.space.Vec3;
import java.util.ArrayList;
import java.util.List;

/**
 * The move of a box that slides along what it meets. It goes in pieces of at most one cell, each along y, then x, then
 * z. An obstacle that the box already overlaps does not hold it, so a box can always get out.
 *
 * @param moved how far the box came
 * @param grounded whether it ended on something that stopped its fall, or that it stepped onto
 */
public record Sweep(Vec3 moved, boolean blockedX, boolean blockedY, boolean blockedZ, boolean grounded) {
    /** The longest move along one axis. */
    public static final double MAX_DISTANCE = 512;

    /**
     * Moves a box.
     *
     * @param stepHeight the highest ledge that it climbs where it is blocked sideways; 0 for a box in the air
     * @throws IllegalArgumentException if the move is longer than {@link #MAX_DISTANCE} or is no number
     */
    public static Sweep of(Obstacles obstacles, Box start, Vec3 move, double stepHeight) {
        double longest = Math.max(Math.abs(move.x()), Math.max(Math.abs(move.y()), Math.abs(move.z())));
        if (!(longest <= MAX_DISTANCE)) {
            throw new IllegalArgumentException("A move may be at most " + MAX_DISTANCE + " cells long, not " + move);
        }
        int pieces = (int) Math.ceil(longest);
        Sweep whole = new Sweep(new Vec3(0, 0, 0), false, false, false, false);
        List<Box> near = new ArrayList<>();
        for (int piece = 0; piece < pieces; piece++) {
            Box box = start.moved(whole.moved.x(), whole.moved.y(), whole.moved.z());
            double x = whole.blockedX ? 0 : move.x() / pieces;
            double y = whole.blockedY && move.y() > 0 ? 0 : move.y() / pieces;
            double z = whole.blockedZ ? 0 : move.z() / pieces;
            near.clear();
            obstacles.collect(box.stretched(x, y, z), near);
            Sweep part = slide(near, box, x, y, z);
            if (stepHeight > 0 && (part.blockedX || part.blockedZ)) {
                near.clear();
                obstacles.collect(box.stretched(x, y, z).stretched(0, stepHeight, 0), near);
                part = stepped(near, box.moved(0, part.moved.y(), 0), x, z, stepHeight, part);
            }
            whole = new Sweep(
                    whole.moved.along(part.moved, 1),
                    whole.blockedX || part.blockedX,
                    whole.blockedY || part.blockedY,
                    whole.blockedZ || part.blockedZ,
                    part.grounded);
        }
        return whole;
    }

    private static Sweep slide(List<Box> near, Box box, double x, double y, double z) {
        double freeY = clip(near, box, 1, y);
        double freeX = clip(near, box.moved(0, freeY, 0), 0, x);
        double freeZ = clip(near, box.moved(freeX, freeY, 0), 2, z);
        return new Sweep(new Vec3(freeX, freeY, freeZ), freeX != x, freeY != y, freeZ != z, freeY > y);
    }

    /** Up, across and down again, if that gets farther than the level move did. */
    private static Sweep stepped(List<Box> near, Box box, double x, double z, double stepHeight, Sweep level) {
        Sweep over = slide(near, box, x, stepHeight, z);
        Vec3 across = over.moved;
        if (Math.abs(across.x()) + Math.abs(across.z())
                <= Math.abs(level.moved.x()) + Math.abs(level.moved.z()) + Box.SLACK) {
            return level;
        }
        double down = clip(near, box.moved(across.x(), across.y(), across.z()), 1, -across.y());
        Vec3 moved = new Vec3(across.x(), level.moved.y() + across.y() + down, across.z());
        return new Sweep(moved, over.blockedX, level.blockedY, over.blockedZ, true);
    }

    /** How much of a move along one axis is free. */
    private static double clip(List<Box> near, Box box, int axis, double move) {
        double free = Math.abs(move);
        for (int index = 0; index < near.size() && free > 0; index++) {
            Box obstacle = near.get(index);
            double gap = move > 0 ? obstacle.min(axis) - box.max(axis) : box.min(axis) - obstacle.max(axis);
            if (gap >= -Box.SLACK
                    && gap < free
                    && box.overlapsOn((axis + 1) % 3, obstacle)
                    && box.overlapsOn((axis + 2) % 3, obstacle)) {
                free = gap < Box.SLACK ? 0 : gap;
            }
        }
        return free == 0 ? 0 : Math.copySign(free, move);
    }
}
