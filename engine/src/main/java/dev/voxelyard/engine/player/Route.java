package dev.voxelyard.engine.player;

import dev.voxelyard.engine.collision.Box;
import dev.voxelyard.engine.collision.Obstacles;
import dev.voxelyard.engine.collision.Sweep;
import dev.voxelyard.engine.space.Vec3;

/**
 * Finds how far a body gets on its way to a point. A driver reports only where it ended, so any short way there will
 * do: round a corner, up a step, or over an edge and down.
 */
final class Route {
    private static final double STEP_HEIGHT = 0.5;
    private static final int SWEEPS = 3;
    /** What is left of a move through rounding alone. */
    private static final double ARRIVED = 1e-5;

    private Route() {}

    static Vec3 walk(Obstacles obstacles, Vec3 size, Vec3 from, Vec3 to, boolean mayStep) {
        Vec3 direct = slide(obstacles, size, from, to, 0);
        if (direct.equals(to)) {
            return to;
        }
        Vec3 across = slide(obstacles, size, from, new Vec3(to.x(), from.y(), to.z()), mayStep ? STEP_HEIGHT : 0);
        Vec3 roundabout = slide(obstacles, size, across, to, 0);
        return distance(roundabout, to) < distance(direct, to) ? roundabout : direct;
    }

    static double distance(Vec3 one, Vec3 other) {
        return one.along(other, -1).length();
    }

    /** A sweep takes the axes in one order; a further one makes up for an axis that was blocked too early. */
    private static Vec3 slide(Obstacles obstacles, Vec3 size, Vec3 from, Vec3 to, double stepHeight) {
        Vec3 at = from;
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            Vec3 rest = to.along(at, -1);
            Vec3 move = rest.length() > Sweep.MAX_DISTANCE
                    ? new Vec3(0, 0, 0).along(rest.normalised(), Sweep.MAX_DISTANCE)
                    : rest;
            Vec3 moved = Sweep.of(obstacles, Box.around(at, size), move, sweep == 0 ? stepHeight : 0)
                    .moved();
            at = at.along(moved, 1);
            if (moved.length() < ARRIVED || distance(at, to) < ARRIVED) {
                break;
            }
        }
        return distance(at, to) < ARRIVED && !obstacles.overlap(Box.around(to, size)) ? to : at;
    }
}
