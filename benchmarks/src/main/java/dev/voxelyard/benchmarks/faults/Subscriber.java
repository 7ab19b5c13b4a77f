package dev.voxelyard.benchmarks.faults;

import dev.voxelyard.benchmarks.faults.Ledger.Mark;
import dev.voxelyard.benchmarks.faults.Observations.Notice;
import dev.voxelyard.benchmarks.rig.ServiceProcess;
import dev.voxelyard.engine.space.Height;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.protocol.client.ConnectionException;
import dev.voxelyard.protocol.client.ProblemException;
import dev.voxelyard.protocol.client.RetryPolicy;
import dev.voxelyard.protocol.client.SocketListener;
import dev.voxelyard.protocol.client.VoxelyardClient;
import dev.voxelyard.protocol.client.VoxelyardException;
import dev.voxelyard.protocol.client.WorldSocket;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import tools.jackson.databind.JsonNode;

/** Follows a world over a WebSocket, and on each new connection resumes from the last revision that it got. */
final class Subscriber {
    private static final Duration SILENCE = Duration.ofSeconds(10);

    private final Replicas replicas;
    private final String world;
    private final Observations seen;
    private volatile long revision;
    private final AtomicInteger connections = new AtomicInteger();

    Subscriber(Replicas replicas, String world, Observations seen, long since) {
        this.replicas = replicas;
        this.world = world;
        this.seen = seen;
        this.revision = since;
    }

    long revision() {
        return revision;
    }

    int connections() {
        return connections.get();
    }

    /** Follows through one replica until the connection ends. One thread at a time calls it. */
    void follow(int replica) throws InterruptedException {
        ServiceProcess process = replicas.process(replica);
        VoxelyardClient client = VoxelyardClient.builder(process.url())
                .token(process.adminToken())
                .httpClient(replicas.http())
                .retries(RetryPolicy.NONE)
                .timeout(SILENCE)
                .build();
        Listener listener = new Listener();
        try (WorldSocket socket = client.world(world).openSocket(listener)) {
            socket.call(
                            "subscribe",
                            Map.of(
                                    "from",
                                    new Pos(0, 0, 0),
                                    "to",
                                    new Pos(Ledger.WIDTH - 1, Height.DEFAULT.maxY(), Ledger.ROWS_PER_LAYER - 1),
                                    "since",
                                    revision))
                    .get();
            connections.incrementAndGet();
            listener.closed.await();
        } catch (VoxelyardException | ExecutionException failure) {
            Throwable cause = failure instanceof ExecutionException ? failure.getCause() : failure;
            if (!(cause instanceof ConnectionException || cause instanceof ProblemException.Unavailable)) {
                seen.surprises().add("A subscription got " + cause);
            }
        } finally {
            listener.retire();
        }
    }

    private final class Listener implements SocketListener {
        private final CountDownLatch closed = new CountDownLatch(1);
        private boolean retired;

        @Override
        public synchronized void onNotification(String method, JsonNode params) {
            if (!retired && method.equals("blocks.changed")) {
                long told = params.get("revision").asLong();
                seen.notices()
                        .add(new Notice(
                                told,
                                params.get("cells")
                                        .valueStream()
                                        .map(Listener::mark)
                                        .toList()));
                revision = told;
            }
        }

        @Override
        public void onClosed(int code, String reason) {
            closed.countDown();
        }

        synchronized void retire() {
            retired = true;
        }

        private static Mark mark(JsonNode cell) {
            JsonNode pos = cell.get("pos");
            return new Mark(
                    new Pos(pos.get(0).asInt(), pos.get(1).asInt(), pos.get(2).asInt()),
                    cell.get("block").asString(),
                    cell.get("state").asInt());
        }
    }
}
