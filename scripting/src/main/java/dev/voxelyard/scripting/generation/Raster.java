package dev.voxelyard.scripting.generation;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** A rectangle of 32-bit floats, row by row. */
final class Raster {
    final int width;
    final int height;
    final float[] values;

    /** How values between the samples are found. */
    enum Interpolation {
        NEAREST,
        LINEAR,
        CUBIC;

        static Optional<Interpolation> named(String name) {
            return Arrays.stream(values())
                    .filter(kind -> kind.name().toLowerCase(Locale.ROOT).equals(name))
                    .findFirst();
        }
    }

    Raster(int width, int height) {
        this.width = width;
        this.height = height;
        this.values = new float[width * height];
    }

    Raster cropped(int left, int top, int newWidth, int newHeight) {
        Raster part = new Raster(newWidth, newHeight);
        for (int y = 0; y < newHeight; y++) {
            System.arraycopy(values, (top + y) * width + left, part.values, y * newWidth, newWidth);
        }
        return part;
    }

    Raster copy() {
        return cropped(0, 0, width, height);
    }

    /** Always a new raster. The first samples of the two coincide, and past the last one the edge repeats. */
    Raster resized(int newWidth, int newHeight, Interpolation interpolation) {
        if (newWidth == width && newHeight == height) {
            return copy();
        }
        Raster result = new Raster(newWidth, newHeight);
        for (int y = 0; y < newHeight; y++) {
            for (int x = 0; x < newWidth; x++) {
                result.values[y * newWidth + x] =
                        sample((float) x / newWidth * width, (float) y / newHeight * height, interpolation);
            }
        }
        return result;
    }

    private float sample(float x, float y, Interpolation interpolation) {
        int column = (int) x;
        int row = (int) y;
        float across = x - column;
        float down = y - row;
        return switch (interpolation) {
            case NEAREST -> get(column, row);
            case LINEAR ->
                linear(
                        linear(get(column, row), get(column + 1, row), across),
                        linear(get(column, row + 1), get(column + 1, row + 1), across),
                        down);
            case CUBIC ->
                cubic(
                        cubicAlong(column, row - 1, across),
                        cubicAlong(column, row, across),
                        cubicAlong(column, row + 1, across),
                        cubicAlong(column, row + 2, across),
                        down);
        };
    }

    private float cubicAlong(int column, int row, float share) {
        return cubic(get(column - 1, row), get(column, row), get(column + 1, row), get(column + 2, row), share);
    }

    private float get(int x, int y) {
        return values[Math.max(0, Math.min(height - 1, y)) * width + Math.max(0, Math.min(width - 1, x))];
    }

    private static float linear(float from, float to, float share) {
        return from + (to - from) * share;
    }

    /** A Catmull-Rom spline. */
    private static float cubic(float before, float from, float to, float after, float share) {
        float leaving = (to - before) / 2;
        float arriving = (after - from) / 2;
        float rise = to - from;
        return from
                + share
                        * (leaving
                                + share
                                        * (3 * rise
                                                - 2 * leaving
                                                - arriving
                                                + share * (leaving + arriving - 2 * rise)));
    }
}
