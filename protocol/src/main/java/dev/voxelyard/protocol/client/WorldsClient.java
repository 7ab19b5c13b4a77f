package dev.voxelyard.protocol.client;

import dev.voxelyard.protocol.api.WorldInfo;
import dev.voxelyard.protocol.api.WorldPlan;
import java.nio.file.Path;
import java.util.Map;

/** The service's worlds. */
public final class WorldsClient {
    private final Routes routes;

    WorldsClient(Routes routes) {
        this.routes = routes;
    }

    /** The worlds that the caller may view, by name. */
    public Pages<WorldInfo> list() {
        return routes.list("/worlds", WorldInfo.class);
    }

    public WorldInfo create(WorldPlan plan) {
        return routes.post("/worlds", plan, WorldInfo.class);
    }

    /** Makes a copy of a world, with its history. */
    public WorldInfo fork(String source, String name) {
        return routes.post("/worlds", Map.of("name", name, "copyOf", source), WorldInfo.class);
    }

    /** Makes a world of a zip: an {@linkplain FilesClient#archive archive}, or a VoxelCore save. */
    public WorldInfo importArchive(String name, Path zip) {
        return routes.send(routes.request("POST", "/world-archives")
                        .query("name", name)
                        .zip(zip))
                .as(WorldInfo.class);
    }
}
