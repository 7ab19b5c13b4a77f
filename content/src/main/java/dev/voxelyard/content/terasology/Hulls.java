package dev.voxelyard.content.terasology;

import dev.voxelyard.engine.space.Hitbox;
import dev.voxelyard.engine.space.Vec3;
import java.util.ArrayList;
import java.util.List;

/** Stands in for a convex hull with a stack of boxes, so that a ramp can be walked up as low steps. */
final class Hulls {
    private static final double STEP = 0.25;
    private static final double THINNEST = 1.0 / 32;
    private static final int MAX_POINTS = 256;

    private Hulls() {}

    /** Each box is as wide and deep as the hull is at its half height. */
    static List<Hitbox> boxes(List<Vec3> corners) {
        List<Vec3> points = corners.stream().distinct().toList();
        Hitbox whole = bounds(points);
        if (points.size() > MAX_POINTS || whole.height() < THINNEST) {
            return List.of(inCell(whole));
        }
        int layers = (int) Math.ceil(whole.height() / STEP - 1e-3);
        double height = whole.height() / layers;
        List<Hitbox> boxes = new ArrayList<>();
        for (int layer = 0; layer < layers; layer++) {
            double bottom = whole.y() + layer * height;
            Hitbox cut = cut(points, bottom + height / 2);
            Hitbox box = inCell(new Hitbox(cut.x(), bottom, cut.z(), cut.width(), height, cut.depth()));
            Hitbox below = boxes.isEmpty() ? null : boxes.get(boxes.size() - 1);
            if (below != null
                    && below.x() == box.x()
                    && below.z() == box.z()
                    && below.width() == box.width()
                    && below.depth() == box.depth()) {
                boxes.set(boxes.size() - 1, below.union(box));
            } else {
                boxes.add(box);
            }
        }
        return boxes;
    }

    static Hitbox bounds(List<Vec3> points) {
        return points.stream()
                .map(point -> new Hitbox(point.x(), point.y(), point.z(), 0, 0, 0))
                .reduce(Hitbox::union)
                .orElse(Hitbox.UNIT);
    }

    /** Cut to the cell, rounded, and thick enough to be hit. */
    static Hitbox inCell(Hitbox box) {
        double x = within(box.x(), 0, 1 - THINNEST);
        double y = within(box.y(), 0, 1 - THINNEST);
        double z = within(box.z(), 0, 1 - THINNEST);
        return Hitbox.between(
                x,
                y,
                z,
                within(box.maxX(), x + THINNEST, 1),
                within(box.maxY(), y + THINNEST, 1),
                within(box.maxZ(), z + THINNEST, 1));
    }

    private static Hitbox cut(List<Vec3> points, double y) {
        List<Vec3> crossings = new ArrayList<>();
        for (Vec3 low : points) {
            for (Vec3 high : points) {
                if (low.y() <= y && y < high.y()) {
                    crossings.add(low.along(high.along(low, -1), (y - low.y()) / (high.y() - low.y())));
                }
            }
        }
        return bounds(crossings);
    }

    private static double within(double value, double least, double most) {
        return Math.max(least, Math.min(most, Math.rint(value * 4096) / 4096));
    }
}
