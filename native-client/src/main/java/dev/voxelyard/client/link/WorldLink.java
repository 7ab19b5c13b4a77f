package dev.voxelyard.client.link;

import dev.voxelyard.client.work.Inbox;
import dev.voxelyard.client.work.Threads;
import dev.voxelyard.protocol.api.WorldInfo;
import dev.voxelyard.protocol.client.ProblemException;
import dev.voxelyard.protocol.client.SocketListener;
import dev.voxelyard.protocol.client.VoxelyardException;
import dev.voxelyard.protocol.client.WorldClient;
import dev.voxelyard.protocol.client.WorldSocket;
import dev.voxelyard.protocol.view.ViewDecoder;
import dev.voxelyard.protocol.view.ViewFrame;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * Keeps a world's socket open, and hands all that it receives to the main thread, in order. After a loss it tries again
 * for as long as the service does not refuse the caller.
 */
public final class WorldLink implements Calls, AutoCloseable {
    private static final long FIRST_PAUSE_MILLIS = 250;
    private static final long LONGEST_PAUSE_MILLIS = 5000;
    /** A socket that lasted this long was sound, so the pauses start short again. */
    private static final Duration STEADY = Duration.ofSeconds(10);

    private final WorldClient world;
    private final Inbox inbox;
    private @Nullable Thread keeper;
    private @Nullable WorldSocket socket;

    public WorldLink(WorldClient world, Inbox inbox) {
        this.world = world;
        this.inbox = inbox;
    }

    public void open(Listener listener) {
        keeper = Threads.daemons("link").newThread(() -> keepOpen(listener));
        keeper.start();
    }

    @Override
    public void call(
            String method, Map<String, ?> params, Consumer<JsonNode> answered, Consumer<ProblemException> refused) {
        WorldSocket asked = socket;
        if (asked == null) {
            return;
        }
        BiConsumer<JsonNode, Throwable> deliver = (reply, failure) -> {
            if (asked.equals(socket) && failure == null) {
                answered.accept(reply);
            } else if (asked.equals(socket) && failure instanceof ProblemException problem) {
                refused.accept(problem);
            }
        };
        var unused = asked.call(method, params)
                .whenComplete((reply, failure) -> inbox.execute(() -> deliver.accept(reply, failure)));
    }

    @Override
    public void send(String method, Map<String, ?> params) {
        if (socket != null) {
            socket.send(method, params);
        }
    }

    @Override
    public void close() {
        if (keeper != null) {
            keeper.interrupt();
        }
        if (socket != null) {
            socket.close();
        }
    }

    private void keepOpen(Listener listener) {
        try {
            for (int failures = 1; ; failures++) {
                String cause;
                try {
                    long start = System.nanoTime();
                    cause = holdOneSocket(listener);
                    failures = System.nanoTime() - start > STEADY.toNanos() ? 1 : failures;
                } catch (VoxelyardException failure) {
                    if (isFinal(failure)) {
                        inbox.execute(() -> listener.refused(failure));
                        return;
                    }
                    cause = String.valueOf(failure.getMessage());
                }
                tellLoss(listener, cause, failures);
                long pause = Math.min(LONGEST_PAUSE_MILLIS, FIRST_PAUSE_MILLIS << Math.min(failures - 1, 8));
                // The jitter keeps the clients of a restarted service from all coming back at once.
                Thread.sleep(ThreadLocalRandom.current().nextLong(pause / 2, pause));
            }
        } catch (InterruptedException closed) {
            Thread.currentThread().interrupt();
        }
    }

    /** Returns when the socket has ended, with the cause. */
    private String holdOneSocket(Listener listener) throws InterruptedException {
        WorldInfo info = world.info();
        BlockingQueue<String> ending = new LinkedBlockingQueue<>();
        try (WorldSocket opened = world.openSocket(new Receiver(inbox, listener, ending, new ViewDecoder()))) {
            inbox.execute(() -> {
                socket = opened;
                listener.connected(info);
            });
            return ending.take();
        }
    }

    private void tellLoss(Listener listener, String cause, int failures) {
        inbox.execute(() -> {
            socket = null;
            listener.lost(cause, failures);
        });
    }

    /** What a proxy answers while the service is away is not final. */
    private static boolean isFinal(VoxelyardException failure) {
        return failure instanceof ProblemException problem
                && Set.of(401, 403, 404).contains(problem.status())
                && !problem.code().equals(ProblemException.NOT_VOXELYARD);
    }

    /** Called on the main thread. */
    public interface Listener {
        /** A new socket is open. It has no view and no player yet. */
        void connected(WorldInfo world);

        void notified(String method, JsonNode params);

        void received(ViewFrame frame);

        /** The socket ended or could not be opened, for so many times in a row. */
        void lost(String cause, int failures);

        /** Nothing follows: the token no longer holds, or the world is gone. */
        void refused(VoxelyardException refusal);
    }

    /** Decodes frames on the socket's thread. The server's window for unacknowledged frames bounds the inbox. */
    private record Receiver(Inbox inbox, Listener listener, BlockingQueue<String> ending, ViewDecoder decoder)
            implements SocketListener {
        @Override
        public void onNotification(String method, JsonNode params) {
            inbox.execute(() -> listener.notified(method, params));
        }

        @Override
        public synchronized void onBinary(byte[] bytes) {
            ViewFrame frame = decoder.decode(ByteBuffer.wrap(bytes));
            inbox.execute(() -> listener.received(frame));
        }

        @Override
        public synchronized void onClosed(int code, String reason) {
            decoder.close();
            ending.add(reason.isBlank() ? "The connection ended with code " + code + "." : reason);
        }
    }
}
