package dev.voxelyard.scripting.generation;

import java.util.function.IntToDoubleFunction;

/**
 * Two-dimensional noise with FastNoiseLite's lattice, hash and default settings. What it gives must never change, since
 * columns are made again from it.
 */
enum PlaneNoise {
    /** OpenSimplex2, from -1 to 1. It equals FastNoiseLite's, but for rounding. */
    SIMPLEX {
        @Override
        float at(int seed, float x, float y) {
            float skew = (x + y) * SKEW;
            int column = (int) Math.floor(x + skew);
            int row = (int) Math.floor(y + skew);
            float u = x + skew - column;
            float v = y + skew - row;
            int lower = u >= v ? 1 : 0;
            return SIMPLEX_SCALE
                    * (corner(seed, column, row, u, v)
                            + corner(seed, column + lower, row + 1 - lower, u - lower, v - 1 + lower)
                            + corner(seed, column + 1, row + 1, u - 1, v - 1));
        }
    },

    /**
     * The squared distance to the nearest cell's point, less 1. FastNoiseLite takes the direction of each point from a
     * table of random numbers; here they are evenly spaced, so the noise is of the same kind but not the same.
     */
    CELLULAR {
        @Override
        float at(int seed, float x, float y) {
            int column = Math.round(x);
            int row = Math.round(y);
            float nearest = Float.MAX_VALUE;
            for (int i = -1; i <= 1; i++) {
                for (int j = -1; j <= 1; j++) {
                    int direction = hash(seed, column + i, row + j) & (JITTERS.length - 2);
                    float dx = column + i - x + JITTERS[direction] * JITTER;
                    float dy = row + j - y + JITTERS[direction + 1] * JITTER;
                    nearest = Math.min(nearest, dx * dx + dy * dy);
                }
            }
            return nearest - 1;
        }
    };

    static final int DEFAULT_SEED = 1337;

    private static final float FREQUENCY = 0.01f;
    private static final float SKEW = 0.5f * ((float) Math.sqrt(3) - 1);
    private static final float UNSKEW = (3 - (float) Math.sqrt(3)) / 6;
    private static final float SIMPLEX_SCALE = 99.836_85f;
    private static final float JITTER = 0.5f;

    /** Five rounds of 24 directions, and one of 8 to make up a power of two. */
    private static final float[] GRADIENTS = directions(128, i -> i < 120 ? 7.5 + 15 * i : 22.5 + 45 * (i - 120));

    /** The step is odd, so every direction comes once; it is near the golden angle, so that they seem unordered. */
    private static final float[] JITTERS = directions(256, i -> i * 99 * 360.0 / 256);

    float sample(int seed, float x, float y) {
        return at(seed, x * FREQUENCY, y * FREQUENCY);
    }

    abstract float at(int seed, float x, float y);

    /** The share of a lattice point, from which the sample is {@code u, v} away on the skewed lattice. */
    private static float corner(int seed, int column, int row, float u, float v) {
        float unskew = (u + v) * UNSKEW;
        float dx = u - unskew;
        float dy = v - unskew;
        float falloff = 0.5f - dx * dx - dy * dy;
        if (falloff <= 0) {
            return 0;
        }
        int hash = hash(seed, column, row);
        int direction = (hash ^ (hash >> 15)) & (GRADIENTS.length - 2);
        float squared = falloff * falloff;
        return squared * squared * (dx * GRADIENTS[direction] + dy * GRADIENTS[direction + 1]);
    }

    private static int hash(int seed, int column, int row) {
        return (seed ^ (column * 501_125_321) ^ (row * 1_136_930_381)) * 0x27D4_EB2D;
    }

    /** Unit vectors as pairs of x and y, by their degrees clockwise from the y axis. */
    private static float[] directions(int count, IntToDoubleFunction degrees) {
        float[] pairs = new float[2 * count];
        for (int i = 0; i < count; i++) {
            double angle = degrees.applyAsDouble(i) * Math.PI / 180;
            pairs[2 * i] = (float) StrictMath.sin(angle);
            pairs[2 * i + 1] = (float) StrictMath.cos(angle);
        }
        return pairs;
    }
}
