package dev.voxelyard.protocol.client;

import dev.voxelyard.protocol.api.WorldInfo;

/** The routes of one world. */
public final class WorldClient {
    private final Transport transport;
    private final String name;
    private final String path;

    WorldClient(Transport transport, String name) {
        this.transport = transport;
        this.name = name;
        this.path = "/worlds/" + RestRequest.escape(name);
    }

    public String name() {
        return name;
    }

    public WorldInfo info() {
        return transport.send(RestRequest.get(path)).as(WorldInfo.class);
    }

    /** Opens the world's WebSocket, and waits until it is open. */
    public WorldSocket openSocket(SocketListener listener) {
        return transport.retrying(() -> WorldSocket.open(transport, path + "/socket", listener));
    }
}
