package dev.voxelyard.protocol.api;

import dev.voxelyard.engine.space.CellBox;
import java.util.List;

/** Changes to a world. What is not set stays. */
public final class WorldUpdate extends Members {

    /** Whether anyone may view it, with no token. */
    public WorldUpdate isPublic(boolean isPublic) {
        put("visibility", isPublic ? "public" : "private");
        return this;
    }

    /** Stops ticks; edits still work. */
    public WorldUpdate paused(boolean paused) {
        put("paused", paused);
        return this;
    }

    /** The boxes that stay in memory and always tick. */
    public WorldUpdate keepLoaded(List<CellBox> keepLoaded) {
        put("keepLoaded", keepLoaded);
        return this;
    }

    /** Those of the packs that came with an imported world whose versions it goes on running. */
    public WorldUpdate ownPacks(String... ids) {
        put("ownPacks", List.of(ids));
        return this;
    }

    /** Replaces the list, with no restart. */
    public WorldUpdate packs(String... ids) {
        put("packs", List.of(ids));
        return this;
    }
}
