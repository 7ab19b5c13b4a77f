package dev.voxelyard.protocol.client;

import dev.voxelyard.protocol.api.WorldInfo;

/** The service's worlds. */
public final class WorldsClient {
    private final Transport transport;

    WorldsClient(Transport transport) {
        this.transport = transport;
    }

    /** The worlds that the caller may view, by name. */
    public Pages<WorldInfo> list() {
        return new Pages<>(transport, RestRequest.get("/worlds"), WorldInfo.class, null);
    }
}
