package dev.voxelyard.benchmarks.peers;

import dev.voxelyard.benchmarks.rig.Loopback;
import dev.voxelyard.benchmarks.rig.ServiceProcess;
import dev.voxelyard.protocol.client.RestRequest;
import dev.voxelyard.protocol.client.SocketListener;
import dev.voxelyard.protocol.client.WorldSocket;
import dev.voxelyard.protocol.view.ViewDecoder;
import dev.voxelyard.protocol.view.ViewFrame;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The figures that have no peer. */
final class Figures {
    private static final int VIEW_RADIUS = 13;
    private static final int ENTITIES = 1000;

    private Figures() {}

    static void run(Bench bench) throws IOException, InterruptedException, SQLException {
        storedColumn(bench);
        ColumnFigures.run();
        firstView(bench);
        tick(bench);
        launch(bench, "Launch to ready, the first time, with the embedded database and the demo world");
        launch(bench, "Launch to ready, later");
    }

    /** A column is stored with its first change, as it was generated. */
    private static void storedColumn(Bench bench) throws SQLException {
        String size = "SELECT pg_total_relation_size('section') + pg_total_relation_size('world_column')";
        long before = bench.queryNumber(size);
        int side = 48;
        bench.fill(
                bench.world("stored", "terrain"),
                List.of(0, 255, 0),
                List.of(16 * side - 1, 255, 16 * side - 1),
                "base:stone");
        Table.figure(
                "A stored column of terrain, with its indexes",
                Table.format("%.1f KB", (bench.queryNumber(size) - before) / 1000.0 / side / side));
    }

    private static void firstView(Bench bench) throws InterruptedException {
        BlockingQueue<byte[]> frames = new LinkedBlockingQueue<>();
        SocketListener listener = new SocketListener() {
            @Override
            public void onBinary(byte[] frame) {
                frames.add(frame);
            }
        };
        long bytes = 0;
        int columns = 0;
        long start = System.nanoTime();
        try (WorldSocket socket = bench.admin().world("demo").openSocket(listener);
                ViewDecoder decoder = new ViewDecoder()) {
            socket.call("view.start", Map.of("version", 1, "radius", VIEW_RADIUS))
                    .join();
            ViewFrame frame = null;
            for (int handled = 1; !(frame instanceof ViewFrame.Complete); handled++) {
                byte[] next = Objects.requireNonNull(frames.poll(1, TimeUnit.MINUTES), "The view stalled");
                frame = decoder.decode(ByteBuffer.wrap(next));
                bytes += next.length;
                columns += frame instanceof ViewFrame.FullColumn ? 1 : 0;
                socket.send("view.ack", Map.of("frames", handled));
            }
        }
        Table.figure(
                "The stream of a first full view of the demo world, at the viewer's radius of " + VIEW_RADIUS,
                Table.format(
                        "%,d KB for %d columns, in %s",
                        bytes / 1000, columns, Table.time((double) (System.nanoTime() - start))));
    }

    /** The service's own timer of ticks, over ten seconds that follow twenty of warming up. */
    private static void tick(Bench bench) throws IOException, InterruptedException {
        String world = "/worlds/ticking";
        bench.post("/worlds", Map.of("name", "ticking", "generator", "empty", "packs", List.of("ticking")));
        bench.fill(world, List.of(-32, 9, -32), List.of(131, 9, 131), "base:stone");
        Bench.require(
                bench.fill(world, List.of(0, 10, 0), List.of(99, 10, 99), "ticking:clock") == 10_000, "the blocks");
        for (int i = 0; i < ENTITIES; i++) {
            bench.post(
                    world + "/entities",
                    Map.of("type", "showcase:hen", "pos", List.of(2 + i % 32 * 3, 11.4, 2 + i / 32 * 3)));
        }
        Map<String, Object> area = Map.of("from", List.of(-16, 0, -16), "to", List.of(115, 31, 115));
        bench.admin().send(RestRequest.patch(world).json(Map.of("keepLoaded", List.of(area))));
        Thread.sleep(20_000);
        double[] before = ticks(bench);
        Thread.sleep(10_000);
        double[] after = ticks(bench);
        Bench.require(
                bench.admin().json(world + "/log?level=error").get("items").isEmpty(), "no script errors");
        Bench.require(
                !bench.admin().json(world + "/blocks/99/10/99").get("fields").isNull(), "the blocks tick");
        bench.admin().send(RestRequest.delete(world));
        double count = after[0] - before[0];
        Table.figure(
                "A tick with 10,000 scripted blocks and 1,000 scripted, walking entities",
                Table.format(
                        "%s, at %.0f ticks a second", Table.time((after[1] - before[1]) * 1e9 / count), count / 10));
    }

    /** The count of ticks so far, and their seconds. */
    private static double[] ticks(Bench bench) throws IOException {
        String metrics = bench.metrics();
        return Stream.of("count", "sum")
                .mapToDouble(part -> Pattern.compile("(?m)^voxelyard_tick_seconds_" + part + "\\S* (\\S+)$")
                        .matcher(metrics)
                        .results()
                        .mapToDouble(sample -> Double.parseDouble(sample.group(1)))
                        .sum())
                .toArray();
    }

    private static void launch(Bench bench, String title) throws IOException, InterruptedException {
        long start = System.nanoTime();
        try (ServiceProcess service =
                ServiceProcess.start(bench.file("launch"), Loopback.freePort(), List.of(), Map.of())) {
            service.awaitReady();
            Table.figure(title, Table.time((double) (System.nanoTime() - start)));
        }
    }
}
