package dev.voxelyard.service.socket;

import dev.voxelyard.service.worlds.WorldCall;

/** One JSON-RPC call. */
public final class SocketCall {
    private final Connection connection;
    private final WorldCall world;
    private volatile Runnable afterReply = () -> {};

    SocketCall(Connection connection, WorldCall world) {
        this.connection = connection;
        this.world = world;
    }

    public Connection connection() {
        return connection;
    }

    public WorldCall world() {
        return world;
    }

    /** Sets what to do once a successful reply is queued, so that what it sends follows the reply. It must be quick. */
    public void afterReply(Runnable action) {
        afterReply = action;
    }

    void replied() {
        afterReply.run();
    }
}
