package dev.voxelyard.engine.world;

import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.block.Orientation;
import dev.voxelyard.engine.block.Shape;
import dev.voxelyard.engine.space.Pos;
import java.util.ArrayList;
import java.util.List;

/**
 * Blocks larger than a cell. Such a block covers {@code origin + i·X + j·Y + k·Z} along its turned axes. Each cell but
 * the origin is a segment, whose segment bits say which of i, j and k are above zero.
 */
final class ExtendedBlocks {
    private final World world;

    ExtendedBlocks(World world) {
        this.world = world;
    }

    /** Steps back along the flagged axes. A segment cut off from its origin leads to the last cell that is left. */
    Pos origin(Pos pos) {
        int cell = world.get(pos);
        if (!world.isExtended(cell)) {
            return pos;
        }
        Shape shape = world.blocks().of(cell).shape();
        Orientation axes = shape.rotation().orientationOf(cell);
        Pos at = pos;
        int segment = Cell.segment(cell);
        for (int steps = world.blocks().longestSide(); segment != 0 && steps > 0; steps--) {
            Pos step = axes.offset(segment & 1, (segment >> 1) & 1, segment >> 2);
            Pos next = at.plus(-step.x(), -step.y(), -step.z());
            int there = world.get(next);
            if (Cell.block(there) != Cell.block(cell)) {
                break;
            }
            at = next;
            segment = Cell.segment(there);
        }
        return at;
    }

    void writeSegments(Pos origin, int cell) {
        forEachSegment(
                origin,
                cell,
                (pos, segment) -> world.write(pos.x(), pos.y(), pos.z(), Cell.withSegment(cell, segment)));
    }

    /** Clears the cells that are still this block's own, and leaves those that another block has taken since. */
    void clearSegments(Pos origin, int cell) {
        forEachSegment(origin, cell, (pos, segment) -> {
            if (isSegmentOf(cell, segment, world.get(pos))) {
                world.write(pos.x(), pos.y(), pos.z(), Cell.AIR);
            }
        });
    }

    /** Turns the block about its origin, which keeps its fields, if every cell that it would newly cover is free. */
    void rotate(Pos anyCell, int rotation) {
        Pos origin = origin(anyCell);
        int old = world.get(origin);
        if (!world.isExtendedOrigin(old)) {
            return;
        }
        int turned = Cell.withRotation(old, rotation);
        for (Pos pos : cells(origin, turned)) {
            int there = world.get(pos);
            boolean own = Cell.block(there) == Cell.block(old) && origin(pos).equals(origin);
            if (!own
                    && (there == Cell.NONE
                            || !world.blocks().of(there).placement().replaceable())) {
                return;
            }
        }
        clearSegments(origin, old);
        world.grid().put(origin.x(), origin.y(), origin.z(), turned);
        writeSegments(origin, turned);
    }

    /** All the cells that a block of any size covers, the origin first. */
    List<Pos> cells(Pos origin, int cell) {
        List<Pos> cells = new ArrayList<>();
        cells.add(origin);
        forEachSegment(origin, cell, (pos, segment) -> cells.add(pos));
        return cells;
    }

    /** Rotation bits are not compared: a script may have changed the origin's state alone. */
    private static boolean isSegmentOf(int originCell, int segment, int cell) {
        return Cell.block(cell) == Cell.block(originCell) && Cell.segment(cell) == segment;
    }

    private void forEachSegment(Pos origin, int cell, SegmentAction action) {
        Shape shape = world.blocks().of(cell).shape();
        Orientation axes = shape.rotation().orientationOf(cell);
        for (int j = 0; j < shape.size().y(); j++) {
            for (int k = 0; k < shape.size().z(); k++) {
                for (int i = 0; i < shape.size().x(); i++) {
                    int segment = (i > 0 ? 1 : 0) | (j > 0 ? 2 : 0) | (k > 0 ? 4 : 0);
                    if (segment != 0) {
                        Pos offset = axes.offset(i, j, k);
                        action.accept(origin.plus(offset.x(), offset.y(), offset.z()), segment);
                    }
                }
            }
        }
    }

    private interface SegmentAction {
        void accept(Pos pos, int segment);
    }
}
