package dev.voxelyard.engine.space;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The six faces of a cell, in the order of texture lists and of neighbour updates. */
public enum Direction {
    NEG_X(0, -1, 0, 0),
    POS_X(1, 1, 0, 0),
    NEG_Y(2, 0, -1, 0),
    POS_Y(3, 0, 1, 0),
    NEG_Z(4, 0, 0, -1),
    POS_Z(5, 0, 0, 1);

    public static final List<Direction> ALL = List.of(values());

    public final int index;
    public final int x;
    public final int y;
    public final int z;

    Direction(int index, int x, int y, int z) {
        this.index = index;
        this.x = x;
        this.y = y;
        this.z = z;
    }

    /** The direction of a unit vector along an axis, or null for any other vector. */
    public static @Nullable Direction of(int x, int y, int z) {
        for (Direction direction : ALL) {
            if (direction.x == x && direction.y == y && direction.z == z) {
                return direction;
            }
        }
        return null;
    }

    public Direction opposite() {
        return ALL.get(index ^ 1);
    }
}
