package dev.voxelyard.engine.terrain;

/** Blending, in arithmetic that gives the same bits on every JVM. */
final class Curves {
    private Curves() {}

    static double blend(double from, double to, double share) {
        return from + (to - from) * share;
    }

    /** Eases from 0 where the value is at {@code start} to 1 where it is at {@code end}, which may be the lower. */
    static double ramp(double start, double end, double value) {
        double share = Math.max(0, Math.min(1, (value - start) / (end - start)));
        return share * share * (3 - 2 * share);
    }

    /** The lesser value, with the crease rounded off where the two are within {@code width} of each other. */
    static double softMin(double first, double second, double width) {
        double overlap = Math.max(0, width - Math.abs(first - second));
        return Math.min(first, second) - overlap * overlap / (4 * width);
    }
}
