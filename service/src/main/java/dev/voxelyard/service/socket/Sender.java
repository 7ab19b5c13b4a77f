package dev.voxelyard.service.socket;

import dev.voxelyard.service.host.SerialExecutor;
import jakarta.websocket.CloseReason;
import jakarta.websocket.RemoteEndpoint;
import jakarta.websocket.Session;
import java.io.IOException;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A connection's way out: a bounded queue, drained on the {@link SendPool} while there is something to send.
 * A slow reader blocks nobody else, and one that lets the queue fill up is dropped.
 */
final class Sender implements Backlogs.Backlog {
    private static final Logger LOG = LoggerFactory.getLogger(Sender.class);
    static final long MAX_QUEUED_BYTES = 32L << 20;
    private static final long BYTES_PER_TASK = 256;

    /** RFC 6455 allows 123 bytes. */
    private static final int MAX_REASON_BYTES = 123;

    private final Session session;
    private final Executor serial;
    private final Runnable onClosed;
    private final Backlogs backlogs;

    /** Apart from the executor's queue, so that they can be let go while a write blocks. */
    private final Queue<Queued> tasks = new ConcurrentLinkedQueue<>();

    private final AtomicLong queued = new AtomicLong();
    private final AtomicBoolean closing = new AtomicBoolean();
    private final CompletableFuture<@Nullable Void> closed = new CompletableFuture<>();
    private volatile boolean broken;

    Sender(Session session, Executor pool, Backlogs backlogs, Runnable onClosed) throws IOException {
        this.backlogs = backlogs;
        this.session = session;
        this.serial = new SerialExecutor(pool);
        this.onClosed = onClosed;
        session.getBasicRemote().setBatchingAllowed(true);
    }

    /** Queues a task that may block on the socket. {@code bytes} is the heap that it holds until then. */
    void send(long bytes, Task task) {
        if (queued.get() > MAX_QUEUED_BYTES) {
            drop();
        } else if (!closing.get()) {
            Queued next = new Queued(BYTES_PER_TASK + bytes, task);
            count(next.bytes());
            tasks.add(next);
            serial.execute(this::runNext);
        }
    }

    @Override
    public void drop() {
        broken = true;
        close(CloseReason.CloseCodes.TRY_AGAIN_LATER, "The connection fell too far behind");
        for (Queued unsent = tasks.poll(); unsent != null; unsent = tasks.poll()) {
            count(-unsent.bytes());
        }
    }

    @Override
    public long queuedBytes() {
        return broken ? 0 : queued.get();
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

    private long count(long bytes) {
        long now = queued.addAndGet(bytes);
        backlogs.changed(this, now - bytes, now);
        return now;
    }

    private void runNext() {
        Queued next = tasks.poll();
        if (next == null) {
            return;
        }
        try {
            if (!broken) {
                next.task().run(session.getBasicRemote());
            }
            // Messages that are ready together go out in one write.
            if (count(-next.bytes()) == 0 && !broken) {
                session.getBasicRemote().flushBatch();
            }
        } catch (IOException | RuntimeException e) {
            LOG.debug("A socket failed", e);
            broken = true;
            backlogs.changed(this, queued.get(), 0);
            close(CloseReason.CloseCodes.TRY_AGAIN_LATER, "A message could not be sent");
        }
    }

    private record Queued(long bytes, Task task) {}

    interface Task {
        void run(RemoteEndpoint.Basic remote) throws IOException;
    }
}
