package dev.voxelyard.engine.block;

import dev.voxelyard.engine.space.Direction;
import java.util.List;

/**
 * How a block, such as a fence or a pipe, follows its neighbours. The world keeps its variant: bit {@code n} is set
 * while it joins the cell at {@code sides.get(n)}.
 *
 * @param group it joins the blocks of the same group
 * @param sides none for a block that others join, and that stays as it is
 * @param toSolid whether it also joins solid blocks
 */
public record Joining(String group, List<Direction> sides, boolean toSolid) {
    public Joining {
        sides = List.copyOf(sides);
    }

    public boolean joins(BlockDefinition neighbour) {
        Joining other = neighbour.joining();
        return (other != null && other.group.equals(group))
                || (toSolid && neighbour.shape().solid());
    }
}
