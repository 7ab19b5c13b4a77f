package dev.voxelyard.content.exchange.vox;

import dev.voxelyard.content.exchange.ExchangeException;
import org.jspecify.annotations.Nullable;

/**
 * A turn by right angles, which may mirror, and then a move. Each row gives one coordinate of the result.
 */
record Pose(Row x, Row y, Row z) {
    static final Pose NONE = new Pose(new Row(0, 1, 0), new Row(1, 1, 0), new Row(2, 1, 0));

    /** The coordinate along {@code axis}, times {@code sign}, plus {@code shift}. */
    record Row(int axis, int sign, long shift) {
        /** For a cell, which is named by its lowest corner: mirroring makes that its highest. */
        long ofCell(long coordinate) {
            return sign * coordinate + shift - (sign < 0 ? 1 : 0);
        }
    }

    /**
     * Reads a frame's attributes.
     *
     * @param rotation a byte: the axes of the first two rows in bits 0-3, and the three signs in bits 4-6
     */
    static Pose parse(@Nullable String rotation, @Nullable String translation) {
        int bits = rotation == null ? 0b0100 : whole(rotation);
        int first = bits & 3;
        int second = (bits >> 2) & 3;
        if (first == 3 || second == 3 || first == second) {
            throw ExchangeException.damaged("the rotation " + bits + " is not one");
        }
        String[] shifts = (translation == null ? "0 0 0" : translation).strip().split("\\s+", 4);
        if (shifts.length != 3) {
            throw ExchangeException.damaged("a translation does not have three numbers");
        }
        return new Pose(
                new Row(first, (bits & 16) == 0 ? 1 : -1, whole(shifts[0])),
                new Row(second, (bits & 32) == 0 ? 1 : -1, whole(shifts[1])),
                new Row(3 - first - second, (bits & 64) == 0 ? 1 : -1, whole(shifts[2])));
    }

    static Pose move(long x, long y, long z) {
        return new Pose(new Row(0, 1, x), new Row(1, 1, y), new Row(2, 1, z));
    }

    /** Some exporters write fractions, which MagicaVoxel cuts off. */
    static int whole(String text) {
        try {
            return (int) Double.parseDouble(text);
        } catch (NumberFormatException notNumber) {
            throw ExchangeException.damaged("a node has text where a number belongs");
        }
    }

    /** The pose that does {@code inner} first, and then this. */
    Pose after(Pose inner) {
        return new Pose(inner.feeding(x), inner.feeding(y), inner.feeding(z));
    }

    Row row(int axis) {
        return axis == 0 ? x : axis == 1 ? y : z;
    }

    private Row feeding(Row outer) {
        Row own = row(outer.axis);
        return new Row(own.axis, outer.sign * own.sign, outer.sign * own.shift + outer.shift);
    }
}
