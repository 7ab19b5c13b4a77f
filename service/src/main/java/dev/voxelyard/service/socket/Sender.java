package dev.voxelyard.service.socket;

import dev.voxelyard.service.host.SerialExecutor;
import jakarta.websocket.CloseReason;
import jakarta.websocket.RemoteEndpoint;
import jakarta.websocket.Session;
import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A connection's way out: a bounded queue, drained on a thread of its own only while there is something to send. So
 * a slow reader blocks nobody else, and one that lets the queue fill up is dropped.
 */
final class Sender {
    private static final Logger LOG = LoggerFactory.getLogger(Sender.class);
    private static final long MAX_QUEUED_BYTES = 32L << 20;
    private static final long BYTES_PER_TASK = 256;

    /** RFC 6455 allows 123 bytes. */
    private static final int MAX_REASON_BYTES = 123;

    private final Session session;
    private final Executor serial;
    private final Runnable onClosed;
    private final AtomicLong queued = new AtomicLong();
    private final AtomicBoolean closing = new AtomicBoolean();
    private final CompletableFuture<@Nullable Void> closed = new CompletableFuture<>();
    private volatile boolean broken;

    Sender(Session session, Executor pool, Runnable onClosed) throws IOException {
        this.session = session;
        this.serial = new SerialExecutor(pool);
        this.onClosed = onClosed;
        session.getBasicRemote().setBatchingAllowed(true);
    }

    /** Queues a task that may block on the socket. {@code bytes} is the heap that it holds until then. */
    void send(long bytes, Task task) {
        if (queued.get() > MAX_QUEUED_BYTES) {
            broken = true;
            close(CloseReason.CloseCodes.TRY_AGAIN_LATER, "The connection fell too far behind");
        } else if (!closing.get()) {
            queued.addAndGet(BYTES_PER_TASK + bytes);
            serial.execute(() -> run(BYTES_PER_TASK + bytes, task));
        }
    }

    /** Closes the connection after what is queued. */
    void close(CloseReason.CloseCode code, String reason) {
        if (!closing.compareAndSet(false, true)) {
            return;
        }
        String ascii = reason.replaceAll("[^ -~]", "?");
        serial.execute(() -> {
            try {
                session.close(new CloseReason(code, ascii.substring(0, Math.min(ascii.length(), MAX_REASON_BYTES))));
            } catch (IOException | IllegalStateException e) {
                LOG.debug("A socket failed as it closed", e);
            } finally {
                onClosed.run();
                closed.complete(null);
            }
        });
    }

    /** Completes once the close frame is sent, or cannot be. */
    CompletableFuture<@Nullable Void> closed() {
        return closed;
    }

    boolean isClosing() {
        return closing.get();
    }

    private void run(long bytes, Task task) {
        try {
            if (!broken) {
                task.run(session.getBasicRemote());
            }
            // Messages that are ready together go out in one write.
            if (queued.addAndGet(-bytes) == 0 && !broken) {
                session.getBasicRemote().flushBatch();
            }
        } catch (IOException | RuntimeException e) {
            LOG.debug("A socket failed", e);
            broken = true;
            close(CloseReason.CloseCodes.TRY_AGAIN_LATER, "A message could not be sent");
        }
    }

    interface Task {
        void run(RemoteEndpoint.Basic remote) throws IOException;
    }
}
