package dev.voxelyard.scripting.generation;

import dev.voxelyard.engine.block.BlockTable;
import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.block.Orientation;
import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.Direction;
import dev.voxelyard.engine.space.Pos;

/** Something that is drawn over the land, in world coordinates. Each column draws the part that lies in it. */
sealed interface Stamp {
    /** Lower ones are drawn first. */
    int priority();

    CellBox bounds();

    /** Draws within a part of the bounds that lies in the canvas. */
    void draw(Canvas canvas, CellBox part, BlockTable blocks);

    /** A fragment, whose air leaves cells as they are. */
    record OfFragment(int priority, Fragment fragment, Pos corner) implements Stamp {
        @Override
        public CellBox bounds() {
            return fragment.boxAt(corner);
        }

        @Override
        public void draw(Canvas canvas, CellBox part, BlockTable blocks) {
            part.forEachCell((x, y, z) -> {
                int cell = fragment.get(x - corner.x(), y - corner.y(), z - corner.z());
                if (Cell.block(cell) != Cell.AIR) {
                    canvas.set(x, y, z, cell);
                }
            });
        }
    }

    /** One block, with all its cells if it is extended. */
    record OfBlock(int priority, int cell, Pos origin, CellBox bounds) implements Stamp {
        @Override
        public void draw(Canvas canvas, CellBox part, BlockTable blocks) {
            Orientation axes = blocks.of(cell).shape().rotation().orientationOf(cell);
            part.forEachCell((x, y, z) -> canvas.set(
                    x,
                    y,
                    z,
                    Cell.withSegment(
                            cell,
                            offOrigin(axes.x(), x, y, z)
                                    | (offOrigin(axes.y(), x, y, z) << 1)
                                    | (offOrigin(axes.z(), x, y, z) << 2))));
        }

        private int offOrigin(Direction axis, int x, int y, int z) {
            return Integer.signum(axis.x * (x - origin.x()) + axis.y * (y - origin.y()) + axis.z * (z - origin.z()));
        }
    }

    /** A thick line above y = 0. One of air is a cave: it spares what is replaceable, and resurfaces its floor. */
    record OfLine(int priority, int block, Pos from, Pos to, int radius) implements Stamp {
        @Override
        public CellBox bounds() {
            return CellBox.of(from, to).grown(radius);
        }

        @Override
        public void draw(Canvas canvas, CellBox part, BlockTable blocks) {
            part.forEachCell((x, y, z) -> {
                if (y == 0 || !covers(x, y, z)) {
                    return;
                }
                if (block != Cell.AIR
                        || !blocks.of(canvas.get(x, y, z)).placement().replaceable()) {
                    canvas.set(x, y, z, Cell.of(block, 0));
                }
                if (block == Cell.AIR && !covers(x, y - 1, z)) {
                    canvas.set(x, y - 1, z, surfaceOf(canvas.get(x, y - 1, z), blocks));
                }
            });
        }

        /** Whether a cell is within the radius of the line's nearest cell. */
        private boolean covers(int x, int y, int z) {
            double alongX = (double) to.x() - from.x();
            double alongY = (double) to.y() - from.y();
            double alongZ = (double) to.z() - from.z();
            double offX = (double) x - from.x();
            double offY = (double) y - from.y();
            double offZ = (double) z - from.z();
            double squaredLength = Math.max(1, alongX * alongX + alongY * alongY + alongZ * alongZ);
            double share = Math.max(0, Math.min(1, (offX * alongX + offY * alongY + offZ * alongZ) / squaredLength));
            offX -= Math.rint(alongX * share);
            offY -= Math.rint(alongY * share);
            offZ -= Math.rint(alongZ * share);
            return offX * offX + offY * offY + offZ * offZ <= (double) radius * radius;
        }

        private static int surfaceOf(int cell, BlockTable blocks) {
            int surface = blocks.of(cell).properties().get("surface-replacement") instanceof String name
                    ? blocks.numberOf(name)
                    : -1;
            return surface < 0 || surface == Cell.block(cell) ? cell : Cell.of(surface, 0);
        }
    }
}
