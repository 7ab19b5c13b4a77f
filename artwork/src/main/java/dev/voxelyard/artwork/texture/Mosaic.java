package dev.voxelyard.artwork.texture;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;

/** The tile cut into irregular pieces, one round each point of a staggered, shaken grid. It repeats with the tile. */
final class Mosaic {
    /** A piece's centre, and a number from -1 to 1 by which it differs from its neighbours. */
    record Piece(double x, double y, double variation) {}

    private final List<Piece> pieces = new ArrayList<>();
    private final double aspect;

    Mosaic(long seed, int columns, int rows) {
        Random random = new Random(seed);
        aspect = (double) rows / columns;
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                double x = (column + 0.5 * (row % 2) + 0.7 * random.nextDouble()) * Canvas.TILE / columns;
                double y = (row + 0.7 * random.nextDouble()) * Canvas.TILE / rows;
                pieces.add(new Piece(x, y, 2 * random.nextDouble() - 1));
            }
        }
    }

    List<Piece> pieces() {
        return pieces;
    }

    Piece at(double x, double y) {
        return Collections.min(pieces, Comparator.comparingDouble(piece -> {
            double across = Math.IEEEremainder(x - piece.x(), Canvas.TILE);
            double down = Math.IEEEremainder(y - piece.y(), Canvas.TILE) * aspect;
            return across * across + down * down;
        }));
    }

    /** Whether a step from the pixel leads into another piece. */
    boolean borders(double x, double y, int stepX, int stepY) {
        return !at(x, y).equals(at(x + stepX, y + stepY));
    }

    /** Whether the pixel lies in the one-pixel gap along the bottom and right of its piece. */
    boolean isGap(double x, double y) {
        return borders(x, y, 0, 1) || borders(x, y, 1, 0);
    }

    /** Whether the pixel lies on the edge of its piece that faces the light. */
    boolean isLit(double x, double y) {
        return borders(x, y, 0, -1) || borders(x, y, -1, 0);
    }
}
