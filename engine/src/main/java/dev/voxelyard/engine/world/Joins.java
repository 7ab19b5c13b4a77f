package dev.voxelyard.engine.world;

import dev.voxelyard.engine.block.BlockDefinition;
import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.block.Joining;
import dev.voxelyard.engine.space.Direction;
import java.util.Objects;

/** The rule for blocks with a {@link Joining}. */
final class Joins {
    private Joins() {}

    /** Makes the variant of such a block show its neighbours. Towards a cell that cannot be read, it stays as it is. */
    static void settle(World world, int x, int y, int z) {
        int cell = world.get(x, y, z);
        BlockDefinition block = world.blocks().get(Cell.block(cell));
        Joining joining = Objects.requireNonNull(block.joining());
        int variant = block.appearance().variantOf(cell);
        for (int bit = 0; bit < joining.sides().size(); bit++) {
            Direction side = joining.sides().get(bit);
            int there = world.get(x + side.x, y + side.y, z + side.z);
            if (there != Cell.NONE) {
                variant = joining.joins(world.blocks().of(there)) ? variant | (1 << bit) : variant & ~(1 << bit);
            }
        }
        world.grid().put(x, y, z, block.appearance().withVariant(cell, variant));
    }
}
