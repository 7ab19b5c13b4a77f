package dev.voxelyard.engine.world;

import dev.voxelyard.engine.block.BlockDefinition;
import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.block.Orientation;
import dev.voxelyard.engine.block.Placement;
import dev.voxelyard.engine.space.Direction;
import dev.voxelyard.engine.space.Pos;

/** The rule for grounded blocks: they need solid blocks on their own -Y side. */
final class Support {
    private Support() {}

    /** Whether a block with its origin at a place has the ground that it needs. */
    static boolean holds(World world, Pos origin, int cell) {
        BlockDefinition block = world.blocks().of(cell);
        Placement.Grounding grounding = block.placement().grounding();
        if (grounding == Placement.Grounding.NONE) {
            return true;
        }
        Orientation axes = block.shape().rotation().orientationOf(cell);
        if (block.mounting().supportSide() != Direction.NEG_Y) {
            Direction side = axes.turn(block.mounting().supportSide());
            return isGround(world, origin.plus(side.x, side.y, side.z));
        }
        Pos size = grounding == Placement.Grounding.ORIGIN
                ? new Pos(1, 1, 1)
                : block.shape().size();
        int held = 0;
        for (int k = 0; k < size.z(); k++) {
            for (int i = 0; i < size.x(); i++) {
                Pos offset = axes.offset(i, -1, k);
                held += isGround(world, origin.plus(offset.x(), offset.y(), offset.z())) ? 1 : 0;
            }
        }
        return grounding == Placement.Grounding.ANY ? held > 0 : held == size.x() * size.z();
    }

    /** A cell that is not loaded, or is damaged, counts as ground: nothing breaks for what cannot be seen. */
    private static boolean isGround(World world, Pos pos) {
        return world.isSolid(pos.x(), pos.y(), pos.z())
                || (world.get(pos) == Cell.NONE && world.grid().height().contains(pos.y()));
    }
}
