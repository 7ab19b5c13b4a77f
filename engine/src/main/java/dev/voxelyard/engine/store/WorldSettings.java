package dev.voxelyard.engine.store;

import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.Height;
import java.util.List;

/**
 * What a world is made with.
 *
 * @param packs the ids that the world was asked to run, with their dependencies, in load order
 * @param keepLoaded boxes that stay in memory and always tick
 */
public record WorldSettings(
        String name,
        String generator,
        long seed,
        Height height,
        String grid,
        boolean isPublic,
        boolean paused,
        List<String> packs,
        List<CellBox> keepLoaded) {}
