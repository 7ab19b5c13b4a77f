package dev.voxelyard.engine.terrain;

import dev.voxelyard.engine.block.Cell;
import java.util.Arrays;
import java.util.List;

/**
 * Tunnels, which wind along the lines where two noises are both zero, and the caverns that a third opens among them.
 * The noises are sampled on a lattice of every fourth cell, which columns share at their borders, and blended between.
 */
final class Caves {
    private static final int STEP = 4;
    private static final int POINTS_ACROSS = 16 / STEP + 1;
    private static final int ROOF = 5;
    private static final double TUNNEL_WIDTH = 0.085;
    private static final double MOUTH_WIDTH = 0.14;
    private static final double CAVERN_THRESHOLD = 0.5;

    private final Levels levels;
    private final Noise firstSheet;
    private final Noise secondSheet;
    private final Noise caverns;
    private final Noise entrances;

    Caves(Dice dice, Levels levels) {
        this.levels = levels;
        firstSheet = new Noise(dice.fork("first sheet"), 52, 1);
        secondSheet = new Noise(dice.fork("second sheet"), 61, 1);
        caverns = new Noise(dice.fork("caverns"), 42, 1);
        entrances = new Noise(dice.fork("entrances"), 48, 1);
    }

    /** Whether a tunnel may break through the ground here. Elsewhere the cover is sure to stay whole. */
    boolean mayOpen(Site site) {
        return openness(site) > 0;
    }

    /** From 0 to 1: patches of high, dry ground away from the origin's meadow. */
    private double openness(Site site) {
        int fromOrigin = Math.max(Math.abs(site.x()), Math.abs(site.z()));
        return Curves.ramp(0.2, 0.32, entrances.at(site.x(), site.z()))
                * Curves.ramp(2, 6, site.lowestNear() - levels.sea())
                * Curves.ramp(1.5 * Relief.MEADOW_RADIUS, 2 * Relief.MEADOW_RADIUS, fromOrigin);
    }

    void carve(Draft draft, List<Site> sites, int highestGround) {
        int bottom = levels.height().minY() + Strata.FLOOR_DEPTH;
        if (highestGround < bottom) {
            return;
        }
        int layers = (highestGround - bottom) / STEP + 2;
        Lattice first = new Lattice(firstSheet, draft, bottom, layers);
        Lattice second = new Lattice(secondSheet, draft, bottom, layers);
        Lattice hollows = new Lattice(caverns, draft, bottom, layers);
        for (Site site : sites) {
            first.moveTo(site);
            second.moveTo(site);
            hollows.moveTo(site);
            double openness = openness(site);
            int ceiling = ceiling(site, openness);
            for (int y = bottom; y <= ceiling; y++) {
                int up = y - bottom;
                double fromFirst = first.at(up);
                double fromSecond = second.at(up);
                // Caverns close towards the surface and the floor, so that neither cuts them off flat.
                int margin = Math.min(site.ground() - y - 8, 2 * up);
                boolean cavern = hollows.at(up) > CAVERN_THRESHOLD + 0.04 * Math.max(0, 12 - margin);
                // Near the surface a tunnel either flares into a mouth or pinches shut.
                double width =
                        Curves.blend(MOUTH_WIDTH * openness, TUNNEL_WIDTH, Curves.ramp(2, 12, site.ground() - y));
                if (cavern || fromFirst * fromFirst + fromSecond * fromSecond < width * width) {
                    draft.set(site.x(), y, site.z(), Cell.AIR);
                }
            }
        }
    }

    /** Next to water the roof is measured from the lowest bed, so that no cave touches water from any side. */
    private int ceiling(Site site, double openness) {
        if (site.lowestNear() < levels.sea()) {
            return site.lowestNear() - ROOF;
        }
        return openness > 0 ? site.ground() : site.ground() - ROOF;
    }

    /** One noise through a column, read along one vertical line at a time. */
    private static final class Lattice {
        /** Features are flattened by this much, which makes tunnels level enough to walk. */
        private static final double SQUASH = 1.6;

        private final double[][] points = new double[POINTS_ACROSS * POINTS_ACROSS][];
        private final double[] line;

        Lattice(Noise noise, Draft draft, int bottom, int layers) {
            line = new double[layers];
            for (int i = 0; i < points.length; i++) {
                int x = draft.minX() + i % POINTS_ACROSS * STEP;
                int z = draft.minZ() + i / POINTS_ACROSS * STEP;
                points[i] = new double[layers];
                Arrays.setAll(points[i], layer -> noise.at(x, (bottom + layer * STEP) * SQUASH, z));
            }
        }

        void moveTo(Site site) {
            int corner = (site.z() & 15) / STEP * POINTS_ACROSS + (site.x() & 15) / STEP;
            double east = (double) Math.floorMod(site.x(), STEP) / STEP;
            double south = (double) Math.floorMod(site.z(), STEP) / STEP;
            for (int layer = 0; layer < line.length; layer++) {
                double near = Curves.blend(points[corner][layer], points[corner + 1][layer], east);
                double far = Curves.blend(
                        points[corner + POINTS_ACROSS][layer], points[corner + POINTS_ACROSS + 1][layer], east);
                line[layer] = Curves.blend(near, far, south);
            }
        }

        double at(int up) {
            return Curves.blend(line[up / STEP], line[up / STEP + 1], (double) (up % STEP) / STEP);
        }
    }
}
