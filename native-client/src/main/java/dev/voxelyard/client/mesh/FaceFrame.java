package dev.voxelyard.client.mesh;

import dev.voxelyard.engine.space.Direction;
import java.util.List;

/**
 * The faces of one direction, as seen from outside. A section's faces have <em>places</em>, {@code slice << 8 | row << 4
 * | column}, whose columns run to the right of an unturned texture, and whose rows run to its top.
 */
final class FaceFrame {
    static final List<FaceFrame> ALL = List.of(
            new FaceFrame(Direction.NEG_X, Direction.POS_Z, Direction.POS_Y),
            new FaceFrame(Direction.POS_X, Direction.NEG_Z, Direction.POS_Y),
            new FaceFrame(Direction.NEG_Y, Direction.POS_X, Direction.POS_Z),
            new FaceFrame(Direction.POS_Y, Direction.POS_X, Direction.NEG_Z),
            new FaceFrame(Direction.NEG_Z, Direction.NEG_X, Direction.POS_Y),
            new FaceFrame(Direction.POS_Z, Direction.POS_X, Direction.POS_Y));

    /** A point holds its packed x, y and z this many bits apart, so that one sum moves it along all three. */
    static final int POINT_BITS = 20;

    static final long CELL_UP = (long) Vertices.POSITION_SCALE << POINT_BITS;

    final Direction normal;

    /** Steps between the indices of a {@link Volume}. */
    final int outward;

    final int right;
    final int up;

    /** Steps between points. */
    final long pointRight;

    final long pointUp;
    private final long pointSlice;
    private final long pointOrigin;

    private final int placeX;
    private final int placeY;
    private final int placeZ;
    private final int placeOrigin;

    private FaceFrame(Direction normal, Direction right, Direction up) {
        this.normal = normal;
        this.outward = Volume.step(normal.index);
        this.right = Volume.step(right.index);
        this.up = Volume.step(up.index);
        placeX = 256 * Math.abs(normal.x) + 16 * up.x + right.x;
        placeY = 256 * Math.abs(normal.y) + 16 * up.y + right.y;
        placeZ = 256 * Math.abs(normal.z) + 16 * up.z + right.z;
        placeOrigin = (isNegative(up) ? 16 * 15 : 0) + (isNegative(right) ? 15 : 0);
        pointRight = point(right.x, right.y, right.z);
        pointUp = point(up.x, up.y, up.z);
        pointSlice = Math.abs(point(normal.x, normal.y, normal.z));
        pointOrigin = Vertices.POSITION_OFFSET * point(1, 1, 1)
                + (isNegative(normal) ? 0 : pointSlice)
                - (isNegative(up) ? 16 * pointUp : 0)
                - (isNegative(right) ? 16 * pointRight : 0);
    }

    int placeOf(int x, int y, int z) {
        return placeOrigin + x * placeX + y * placeY + z * placeZ;
    }

    /** The lower left corner of the face at a place. */
    long pointOf(int place) {
        return pointOrigin + (place >> 8) * pointSlice + ((place >> 4) & 15) * pointUp + (place & 15) * pointRight;
    }

    private static long point(long x, long y, long z) {
        return Vertices.POSITION_SCALE * (x + (y << POINT_BITS) + (z << (2 * POINT_BITS)));
    }

    private static boolean isNegative(Direction direction) {
        return direction.x + direction.y + direction.z < 0;
    }
}
