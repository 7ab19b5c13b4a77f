package dev.voxelyard.artwork.texture;

import java.util.Arrays;
import java.util.Random;

/** Smooth noise from -1 to 1 that repeats with the tile. */
final class Mottle {
    private final int columns;
    private final int rows;
    private final double[] knots;

    /** The tile is divided into so many columns and rows; more of them give finer patches. */
    Mottle(long seed, int columns, int rows) {
        this.columns = columns;
        this.rows = rows;
        Random random = new Random(seed);
        knots = new double[columns * rows];
        Arrays.setAll(knots, i -> 2 * random.nextDouble() - 1);
    }

    double at(double x, double y) {
        double across = x * columns / Canvas.TILE;
        double down = y * rows / Canvas.TILE;
        int column = (int) Math.floor(across);
        int row = (int) Math.floor(down);
        double upper = blend(knot(column, row), knot(column + 1, row), across - column);
        double lower = blend(knot(column, row + 1), knot(column + 1, row + 1), across - column);
        return blend(upper, lower, down - row);
    }

    private double knot(int column, int row) {
        return knots[Math.floorMod(row, rows) * columns + Math.floorMod(column, columns)];
    }

    private static double blend(double from, double to, double share) {
        return from + (to - from) * share * share * (3 - 2 * share);
    }
}
