package dev.voxelyard.protocol.client;

import dev.voxelyard.protocol.api.PackInfo;
import java.nio.file.Path;
import java.util.List;

/** The service's packs. */
public final class PacksClient {
    private final Routes routes;

    PacksClient(Routes routes) {
        this.routes = routes;
    }

    /** The current version of every pack. */
    public Pages<PackInfo> list() {
        return routes.list("/packs", PackInfo.class);
    }

    /** Installs the packs in a zip as the current versions of their ids, and gives them. */
    public List<PackInfo> upload(Path zip) {
        return routes.send(routes.request("POST", "/packs").zip(zip))
                .as(Installed.class)
                .items();
    }

    record Installed(List<PackInfo> items) {}
}
