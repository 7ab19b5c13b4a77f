package dev.voxelyard.engine.collision;

import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.block.Surface;
import dev.voxelyard.engine.space.Direction;
import dev.voxelyard.engine.space.Vec3;
import dev.voxelyard.engine.world.World;

/** Finds the {@link Surface} of the blocks that a box is in or against. */
public final class Surfaces {
    /** How far past a box's face a block is felt. */
    private static final double TOUCH = 0.02;

    private final World world;

    public Surfaces(World world) {
        this.world = world;
    }

    /** That of the cell at the middle of one of a box's faces. */
    public Surface against(Box box, Direction side) {
        Vec3 centre = box.centre();
        return at(
                centre.x() + side.x * ((box.maxX() - box.minX()) / 2 + TOUCH),
                centre.y() + side.y * ((box.maxY() - box.minY()) / 2 + TOUCH),
                centre.z() + side.z * ((box.maxZ() - box.minZ()) / 2 + TOUCH));
    }

    /** That of the cell at a box's centre. */
    public Surface around(Box box) {
        Vec3 centre = box.centre();
        return at(centre.x(), centre.y(), centre.z());
    }

    /** Whether a box has its centre or its feet in a climbable cell. */
    public boolean canClimb(Box box) {
        Vec3 centre = box.centre();
        return around(box).climbable() || at(centre.x(), box.minY(), centre.z()).climbable();
    }

    private Surface at(double x, double y, double z) {
        int cell = world.get((int) Math.floor(x), (int) Math.floor(y), (int) Math.floor(z));
        return cell == Cell.NONE ? Surface.USUAL : world.blocks().of(cell).surface();
    }
}
