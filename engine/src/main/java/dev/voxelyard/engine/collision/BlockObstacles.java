package dev.voxelyard.engine.collision;

import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.block.Shape;
import dev.voxelyard.engine.space.ColumnKey;
import dev.voxelyard.engine.space.Hitbox;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.world.World;
import java.util.List;

/** See {@link Obstacles#of}. */
record BlockObstacles(World world, boolean walls) implements Obstacles {
    @Override
    public void collect(Box area, List<Box> found) {
        int maxX = cell(area.maxX());
        int maxY = cell(area.maxY());
        int maxZ = cell(area.maxZ());
        for (int y = cell(area.minY()); y <= maxY; y++) {
            for (int z = cell(area.minZ()); z <= maxZ; z++) {
                for (int x = cell(area.minX()); x <= maxX; x++) {
                    int cell = world.get(x, y, z);
                    if (cell == Cell.NONE) {
                        if (walls && !isSky(x, y, z)) {
                            found.add(new Box(x, y, z, x + 1, y + 1, z + 1));
                        }
                    } else if (Cell.block(cell) != Cell.AIR) {
                        addHitboxes(x, y, z, cell, found);
                    }
                }
            }
        }
    }

    private boolean isSky(int x, int y, int z) {
        return y > world.grid().height().maxY() && world.grid().column(ColumnKey.ofCell(x, z)) != null;
    }

    private void addHitboxes(int x, int y, int z, int cell, List<Box> found) {
        // A block's state is that of its origin.
        Shape shape = world.blocks()
                .of(world.blocks().get(Cell.block(cell)).states().isEmpty() ? cell : world.originCell(x, y, z))
                .shape();
        if (!shape.obstacle()) {
            return;
        }
        Pos origin = shape.extended() ? world.origin(new Pos(x, y, z)) : new Pos(x, y, z);
        for (Hitbox hitbox : shape.hitboxes(cell)) {
            Box part = new Box(
                    Math.max(x, origin.x() + hitbox.x()),
                    Math.max(y, origin.y() + hitbox.y()),
                    Math.max(z, origin.z() + hitbox.z()),
                    Math.min(x + 1, origin.x() + hitbox.maxX()),
                    Math.min(y + 1, origin.y() + hitbox.maxY()),
                    Math.min(z + 1, origin.z() + hitbox.maxZ()));
            if (part.minX() < part.maxX() && part.minY() < part.maxY() && part.minZ() < part.maxZ()) {
                found.add(part);
            }
        }
    }

    /** The bound keeps the loops from wrapping round. */
    private static int cell(double coordinate) {
        return (int) Math.max(-1e9, Math.min(1e9, Math.floor(coordinate)));
    }
}
