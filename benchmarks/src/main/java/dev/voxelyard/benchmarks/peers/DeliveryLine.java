package dev.voxelyard.benchmarks.peers;

import dev.voxelyard.benchmarks.rig.SocketFleet;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** The time from sending an edit until each subscriber has it, while an editor makes twenty a second. */
final class DeliveryLine {
    private static final long TICK_NANOS = TimeUnit.MILLISECONDS.toNanos(50);
    private static final int EDITS = 300;
    private static final long PATIENCE_NANOS = TimeUnit.MINUTES.toNanos(2);

    private final int watchers;
    private final long[] sentAt = new long[EDITS];
    private final int[] heard;
    private final LongArrayList delays = new LongArrayList();
    private int subscribed;

    private DeliveryLine(int watchers) {
        this.watchers = watchers;
        this.heard = new int[watchers];
    }

    static void run(Bench bench) throws IOException {
        new DeliveryLine(500).percentile99(bench, "warm-watchers");
        long few = new DeliveryLine(10).percentile99(bench, "few-watchers");
        long many = new DeliveryLine(500).percentile99(bench, "many-watchers");
        Table.growth(
                "Edit to delivery, 99th percentile, 500 watchers",
                (double) many,
                "10 watchers",
                (double) few,
                "3× at most, or 50 ms",
                many <= Math.max(3 * few, TICK_NANOS));
    }

    private long percentile99(Bench bench, String name) throws IOException {
        String world = bench.world(name, "terrain");
        bench.fill(world, List.of(-16, 199, -16), List.of(47, 199, 47), "base:stone");
        // The last socket is the editor's.
        try (SocketFleet sockets = bench.sockets(world, watchers + 1)) {
            long deadline = System.nanoTime() + PATIENCE_NANOS;
            for (int watcher = 0; watcher < watchers; watcher++) {
                sockets.call(watcher, "subscribe", "{\"from\":[0,200,0],\"to\":[31,200,31]}");
            }
            int sent = 0;
            long due = System.nanoTime();
            while (delays.size() < watchers * EDITS) {
                long now = System.nanoTime();
                Bench.require(now - deadline < 0, "every watcher hears every edit");
                if (subscribed < watchers) {
                    due = now + TICK_NANOS;
                } else if (sent < EDITS && now - due >= 0) {
                    sockets.call(
                            watchers,
                            "block.set",
                            "{\"pos\":[" + sent % 32 + ",200," + sent / 32 + "],\"block\":\"base:brick\"}");
                    sentAt[sent++] = now;
                    due += TICK_NANOS;
                }
                sockets.poll(TimeUnit.NANOSECONDS.toMillis(due - now), this::take);
            }
        }
        delays.sort(null);
        return delays.getLong(delays.size() * 99 / 100);
    }

    private void take(int socket, String message) {
        Bench.require(!message.contains("\"error\""), message);
        if (message.contains("blocks.changed")) {
            int edit = heard[socket]++;
            delays.add(System.nanoTime() - sentAt[edit]);
            Bench.require(message.contains("[" + edit % 32 + ",200," + edit / 32 + "]"), "edits arrive in order");
        } else if (socket < watchers && message.contains("\"result\"")) {
            subscribed++;
        }
    }
}
