package dev.voxelyard.protocol.api;

import java.util.List;

/** A world to make. By default it is private terrain from the pack {@code base}, with a random seed. */
public final class WorldPlan extends Members {
    public WorldPlan(String name) {
        put("name", name);
    }

    /** Their dependencies are added. */
    public WorldPlan packs(String... ids) {
        put("packs", List.of(ids));
        return this;
    }

    /** {@code empty}, {@code flat}, {@code terrain}, or a pack's {@code pack:name}. */
    public WorldPlan generator(String generator) {
        put("generator", generator);
        return this;
    }

    public WorldPlan seed(long seed) {
        put("seed", seed);
        return this;
    }

    /** Whether anyone may view it, with no token. */
    public WorldPlan isPublic(boolean isPublic) {
        put("visibility", isPublic ? "public" : "private");
        return this;
    }

    /** The lowest and the highest layer. */
    public WorldPlan height(int minY, int maxY) {
        put("minY", minY);
        put("maxY", maxY);
        return this;
    }

    /** {@code large} or {@code small}. */
    public WorldPlan grid(String grid) {
        put("grid", grid);
        return this;
    }
}
