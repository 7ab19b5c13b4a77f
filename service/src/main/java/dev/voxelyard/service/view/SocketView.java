package dev.voxelyard.service.view;

import dev.voxelyard.protocol.view.ViewArea;
import dev.voxelyard.service.api.ApiException;
import dev.voxelyard.service.api.ErrorCode;
import dev.voxelyard.service.host.WorldHost;
import dev.voxelyard.service.socket.Connection;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** A connection's place in its world's scene. Its window outlasts a view, since frames count from the socket's start. */
final class SocketView implements Connection.Attachment {
    private final Scenes scenes;
    private final WorldHost host;
    private final ViewClient client;
    private @Nullable Scene scene;
    private boolean closed;

    SocketView(Scenes scenes, WorldHost host, ViewClient client) {
        this.scenes = scenes;
        this.host = host;
        this.client = client;
    }

    synchronized CompletableFuture<ViewArea> start(@Nullable Long center, int radius) {
        if (closed) {
            throw new ApiException(ErrorCode.UNAVAILABLE, "The connection is closed.");
        }
        if (scene == null) {
            scene = scenes.join(host);
        }
        return scene.start(client, center, radius);
    }

    synchronized CompletableFuture<ViewArea> move(long center, @Nullable Integer radius) {
        if (scene == null) {
            throw new ApiException(ErrorCode.CONFLICT, "This connection has no view to move. Call view.start first.");
        }
        return scene.move(client, center, radius);
    }

    synchronized void acknowledge(long frames) {
        if (client.window().acknowledge(frames) && scene != null) {
            scene.wake();
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        var unused = stop();
    }

    synchronized CompletableFuture<@Nullable Void> stop() {
        Scene left = scene;
        if (left == null) {
            return CompletableFuture.<@Nullable Void>completedFuture(null);
        }
        scene = null;
        return left.stop(client).whenComplete((ignored, problem) -> scenes.leave(host, left));
    }
}
