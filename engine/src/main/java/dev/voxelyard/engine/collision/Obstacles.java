package dev.voxelyard.engine.collision;

import dev.voxelyard.engine.world.World;
import java.util.ArrayList;
import java.util.List;

/** What a moving box cannot pass. */
@FunctionalInterface
public interface Obstacles {
    /** Adds every obstacle that may reach into an area. */
    void collect(Box area, List<Box> found);

    /**
     * The turned hitboxes of a world's obstacle blocks, each cut to its cell. All that cannot be read is a wall:
     * unloaded columns, damaged sections, and what lies below the lowest layer. The cost grows with the area's volume.
     */
    static Obstacles of(World world) {
        return new BlockObstacles(world, true);
    }

    /** As {@link #of}, without the walls. */
    static Obstacles blocksOf(World world) {
        return new BlockObstacles(world, false);
    }

    default Obstacles and(Obstacles more) {
        return (area, found) -> {
            collect(area, found);
            more.collect(area, found);
        };
    }

    /** The obstacles that overlap a box. */
    default List<Box> overlapping(Box box) {
        List<Box> found = new ArrayList<>();
        collect(box, found);
        found.removeIf(obstacle -> !obstacle.overlaps(box));
        return found;
    }

    default boolean overlap(Box box) {
        return !overlapping(box).isEmpty();
    }

    /** Whether an obstacle lies under a box, no farther than {@code depth} below it. */
    default boolean support(Box box, double depth) {
        return overlap(new Box(box.minX(), box.minY() - depth, box.minZ(), box.maxX(), box.minY(), box.maxZ()));
    }
}
