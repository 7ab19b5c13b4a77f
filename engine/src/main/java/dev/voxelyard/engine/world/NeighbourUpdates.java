package dev.voxelyard.engine.world;

import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.block.Orientation;
import dev.voxelyard.engine.block.Placement;
import dev.voxelyard.engine.block.Shape;
import dev.voxelyard.engine.space.Direction;
import dev.voxelyard.engine.space.Pos;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongLinkedOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Updates the cells around a write: a grounded block that lost its ground breaks, one that joins follows its neighbours, and any other block's handler runs.
 *
 * <p>The order is depth-first, each cell's neighbours in {@link Direction} order. The pending cells are on a stack of
 * our own, so a collapse of any length uses no Java stack. A handler that edits the world starts a run of its own on
 * top, and finishes it before it returns.
 */
final class NeighbourUpdates {
    private final World world;
    private final LongArrayList pending = new LongArrayList();

    NeighbourUpdates(World world) {
        this.world = world;
    }

    void afterSet(int x, int y, int z, int old, int cell) {
        if (world.isExtendedOrigin(old) || world.isExtendedOrigin(cell)) {
            afterExtendedSet(new Pos(x, y, z), old, cell);
        } else if (anyNeighbourReacts(x, y, z)) {
            int base = pending.size();
            pushNeighbours(x, y, z);
            run(base);
        }
    }

    void afterPlacing(Pos origin, int cell) {
        int base = pending.size();
        pushAround(origin, cell);
        run(base);
    }

    void destruct(Pos pos, long player) {
        int base = pending.size();
        breakBlock(pos, player);
        run(base);
    }

    void update(int x, int y, int z) {
        int base = pending.size();
        pending.add(Pos.pack(x, y, z));
        run(base);
    }

    /** Updates whatever shares a face with the cells that the old and the new block cover. */
    private void afterExtendedSet(Pos origin, int old, int cell) {
        Set<Pos> written = new LinkedHashSet<>(List.of(origin));
        for (int block : new int[] {old, cell}) {
            if (world.isExtendedOrigin(block)) {
                written.addAll(world.extended().cells(origin, block));
            }
        }
        LongSet around = new LongLinkedOpenHashSet();
        for (Pos pos : written) {
            for (Direction side : Direction.ALL) {
                Pos neighbour = pos.plus(side.x, side.y, side.z);
                if (!written.contains(neighbour)) {
                    around.add(neighbour.pack());
                }
            }
        }
        int base = pending.size();
        long[] order = around.toLongArray();
        for (int i = order.length - 1; i >= 0; i--) {
            pending.add(order[i]);
        }
        run(base);
    }

    private boolean anyNeighbourReacts(int x, int y, int z) {
        Grid grid = world.grid();
        return world.reacts(grid.get(x - 1, y, z))
                || world.reacts(grid.get(x + 1, y, z))
                || world.reacts(grid.get(x, y - 1, z))
                || world.reacts(grid.get(x, y + 1, z))
                || world.reacts(grid.get(x, y, z - 1))
                || world.reacts(grid.get(x, y, z + 1));
    }

    private void run(int base) {
        try {
            while (pending.size() > base) {
                long pos = pending.popLong();
                visit(Pos.unpackX(pos), Pos.unpackY(pos), Pos.unpackZ(pos));
            }
        } finally {
            pending.size(base);
        }
    }

    private void visit(int x, int y, int z) {
        int cell = world.get(x, y, z);
        if (!world.reacts(cell)) {
            return;
        }
        if (world.blocks().of(cell).placement().grounding() != Placement.Grounding.NONE) {
            Pos origin = world.origin(new Pos(x, y, z));
            if (!Support.holds(world, origin, world.get(origin))) {
                breakBlock(origin, BlockEvents.NO_PLAYER);
                return;
            }
        }
        if (world.joins(cell)) {
            Joins.settle(world, x, y, z);
        }
        world.events().updated(Cell.block(cell), x, y, z);
    }

    private void breakBlock(Pos anyCell, long player) {
        Pos origin = world.origin(anyCell);
        int cell = world.write(origin.x(), origin.y(), origin.z(), Cell.AIR);
        world.events().broken(Cell.block(cell), origin.x(), origin.y(), origin.z(), player);
        pushAround(origin, cell);
    }

    /** A plain block has six neighbours; an extended one has a whole shell, corners included. */
    private void pushAround(Pos origin, int cell) {
        if (!world.isExtendedOrigin(cell)) {
            pushNeighbours(origin.x(), origin.y(), origin.z());
            return;
        }
        Shape shape = world.blocks().of(cell).shape();
        Orientation axes = shape.rotation().orientationOf(cell);
        Pos size = shape.size();
        for (int j = size.y(); j >= -1; j--) {
            for (int k = size.z(); k >= -1; k--) {
                for (int i = size.x(); i >= -1; i--) {
                    if (i < 0 || j < 0 || k < 0 || i == size.x() || j == size.y() || k == size.z()) {
                        Pos offset = axes.offset(i, j, k);
                        pending.add(
                                origin.plus(offset.x(), offset.y(), offset.z()).pack());
                    }
                }
            }
        }
    }

    private void pushNeighbours(int x, int y, int z) {
        for (int i = Direction.ALL.size() - 1; i >= 0; i--) {
            Direction side = Direction.ALL.get(i);
            pending.add(Pos.pack(x + side.x, y + side.y, z + side.z));
        }
    }
}
