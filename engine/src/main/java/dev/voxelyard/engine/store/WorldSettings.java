package dev.voxelyard.engine.store;

import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.Height;
import java.util.List;

/**
 * What a world is made with.
 *
 * @param packs the ids that the world was asked to run, with their dependencies, in load order
 * @param keepLoaded boxes that stay in memory and always tick
 * @param ownPacks versions that came with an imported world, which it runs in place of the server's current ones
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
        List<CellBox> keepLoaded,
        List<PackVersion> ownPacks) {

    /** A world that follows the server's packs. */
    public WorldSettings(
            String name,
            String generator,
            long seed,
            Height height,
            String grid,
            boolean isPublic,
            boolean paused,
            List<String> packs,
            List<CellBox> keepLoaded) {
        this(name, generator, seed, height, grid, isPublic, paused, packs, keepLoaded, List.of());
    }

    public WorldSettings named(String newName, boolean nowPublic) {
        return new WorldSettings(
                newName, generator, seed, height, grid, nowPublic, paused, packs, keepLoaded, ownPacks);
    }

    public WorldSettings withOwnPacks(List<PackVersion> own) {
        return new WorldSettings(name, generator, seed, height, grid, isPublic, paused, packs, keepLoaded, own);
    }

    public WorldSettings withPacks(List<String> ids) {
        return new WorldSettings(name, generator, seed, height, grid, isPublic, paused, ids, keepLoaded, ownPacks);
    }
}
