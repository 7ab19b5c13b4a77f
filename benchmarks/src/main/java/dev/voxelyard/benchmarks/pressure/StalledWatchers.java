package dev.voxelyard.benchmarks.pressure;

import dev.voxelyard.benchmarks.rig.ServiceProcess;
import dev.voxelyard.benchmarks.rig.SocketFleet;
import dev.voxelyard.protocol.client.SocketListener;
import dev.voxelyard.protocol.client.WorldSocket;
import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import tools.jackson.databind.JsonNode;

/** Times writes on their way to a watcher that reads, before and while others in its world do not. */
final class StalledWatchers {
    /** Each lists 4,096 cells, so together they overfill the kernel's buffers for a socket. */
    private static final int LARGE_CHANGES = 30;

    private static final Duration QUIET = Duration.ofMillis(300);
    private static final int MOST_QUIET_WAITS = 50;

    private final SmallService service;
    private final Semaphore heard = new Semaphore(0);
    private int writes;

    /** {@code connected} of the stalled were still there after the timing; the service drops them in the end. */
    record Result(int stalled, int connected, long medianMicrosBefore, long medianMicrosDuring, long liveMebibytes) {}

    StalledWatchers(SmallService service) {
        this.service = service;
    }

    Result run(int stalled, int timedWrites) throws IOException, InterruptedException {
        String name = "stalled-" + stalled;
        String world = service.world(name, "terrain");
        SocketListener listener = new SocketListener() {
            @Override
            public void onNotification(String method, JsonNode params) {
                if (method.equals("blocks.changed")) {
                    heard.release();
                }
            }
        };
        try (WorldSocket reader = service.admin().world(name).openSocket(listener)) {
            WorldSocket.await(reader.call("subscribe", Map.of("from", List.of(0, 250, 0), "to", List.of(0, 250, 0))));
            medianMicros(reader, timedWrites);
            long before = medianMicros(reader, timedWrites);
            ServiceProcess process = service.process();
            try (SocketFleet fleet = new SocketFleet(process.port(), name, process.adminToken(), stalled)) {
                subscribe(fleet, stalled);
                for (int change = 0; change < LARGE_CHANGES; change++) {
                    service.fill(world, List.of(0, 208, 0), List.of(15, 223, 15), block(change));
                }
                awaitQuiet();
                long during = medianMicros(reader, timedWrites);
                int connected = (int) service.gauge("watchers") - 1;
                return new Result(
                        stalled, connected, before, during, service.memory().live());
            }
        }
    }

    /** The replies are the last that the fleet reads. */
    private static void subscribe(SocketFleet fleet, int count) throws IOException {
        for (int socket = 0; socket < count; socket++) {
            fleet.call(socket, "subscribe", "{\"from\":[0,200,0],\"to\":[15,255,15]}");
        }
        AtomicInteger replies = new AtomicInteger();
        long deadline = System.nanoTime() + SmallService.PATIENCE.toNanos();
        while (replies.get() < count) {
            fleet.poll(100, (socket, text) -> replies.addAndGet(text.contains("\"result\"") ? 1 : 0));
            if (System.nanoTime() - deadline > 0) {
                throw new IOException("Only " + replies + " sockets could subscribe");
            }
        }
    }

    /** Until their buffers are full, the stalled cost what watchers that read do. */
    private void awaitQuiet() throws InterruptedException {
        for (int waits = 0; waits < MOST_QUIET_WAITS; waits++) {
            Duration before = processorTime();
            Thread.sleep(QUIET.toMillis());
            if (processorTime().minus(before).compareTo(QUIET.dividedBy(10)) < 0) {
                return;
            }
        }
    }

    private Duration processorTime() {
        return service.process().child().process().info().totalCpuDuration().orElse(Duration.ZERO);
    }

    private long medianMicros(WorldSocket reader, int count) throws InterruptedException {
        long[] micros = new long[count];
        for (int i = 0; i < count; i++) {
            long start = System.nanoTime();
            WorldSocket.await(reader.call("block.set", Map.of("pos", List.of(0, 250, 0), "block", block(writes++))));
            service.require(
                    heard.tryAcquire(SmallService.PATIENCE.toSeconds(), TimeUnit.SECONDS),
                    "A watcher that reads missed a write");
            micros[i] = (System.nanoTime() - start) / 1000;
        }
        Arrays.sort(micros);
        return micros[count / 2];
    }

    private static String block(int turn) {
        return turn % 2 == 0 ? "base:stone" : "base:brick";
    }
}
