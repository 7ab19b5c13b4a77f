package dev.voxelyard.service.socket;

import dev.voxelyard.service.api.ApiException;
import dev.voxelyard.service.api.ErrorCode;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.springframework.boot.web.server.context.WebServerApplicationContext;
import org.springframework.context.SmartLifecycle;
import org.springframework.stereotype.Component;

/** Gives the sockets a moment to say that they close, after the worlds have stopped and before the web server does. */
@Component
final class SocketShutdown implements SmartLifecycle {
    private static final long PATIENCE_SECONDS = 3;

    private final WorldSockets sockets;
    private volatile boolean running;

    SocketShutdown(WorldSockets sockets) {
        this.sockets = sockets;
    }

    @Override
    public void start() {
        running = true;
    }

    @Override
    public void stop() {
        running = false;
        ApiException reason =
                new ApiException(ErrorCode.UNAVAILABLE, "The service is stopping. Connect again shortly.");
        List<Connection> open = sockets.connections().toList();
        open.forEach(connection -> connection.close(reason));
        CompletableFuture.allOf(open.stream()
                        .map(connection -> connection.sender().closed())
                        .toArray(CompletableFuture<?>[]::new))
                .completeOnTimeout(null, PATIENCE_SECONDS, TimeUnit.SECONDS)
                .join();
    }

    @Override
    public boolean isRunning() {
        return running;
    }

    @Override
    public int getPhase() {
        return WebServerApplicationContext.GRACEFUL_SHUTDOWN_PHASE - 2;
    }
}
