package dev.voxelyard.benchmarks.peers;

import dev.voxelyard.benchmarks.rig.SocketFleet;
import java.io.IOException;
import java.util.concurrent.TimeUnit;

/** Single sets over pipelined WebSockets, each of which must change its cell. */
final class SocketSets {
    static final int CONNECTIONS = 64;
    private static final int IN_FLIGHT = 16;
    private static final long PATIENCE_NANOS = TimeUnit.MINUTES.toNanos(5);

    private final Bench bench;
    private final String world;
    private final int side;
    private final long cells;
    private long sent;
    private long answered;

    /** The sets are scattered over the layers from 200 up, in a square of {@code side} cells. */
    SocketSets(Bench bench, String world, int side) {
        this.bench = bench;
        this.world = world;
        this.side = side;
        this.cells = 8L * side * side;
    }

    /** Makes some sets, and gives the time for each. */
    double nanosEach(int count) throws IOException {
        long revision = bench.revision(world);
        long end = sent + count;
        long nanos;
        try (SocketFleet sockets = bench.sockets(world, CONNECTIONS)) {
            long start = System.nanoTime();
            for (int i = 0; i < CONNECTIONS * IN_FLIGHT && sent < end; i++) {
                sendNext(sockets, i % CONNECTIONS);
            }
            while (answered < end) {
                Bench.require(System.nanoTime() - start < PATIENCE_NANOS, "the sets took too long");
                sockets.poll(1000, (socket, reply) -> {
                    Bench.require(reply.contains("\"changed\":1"), reply);
                    answered++;
                    if (sent < end) {
                        sendNext(sockets, socket);
                    }
                });
            }
            nanos = System.nanoTime() - start;
        }
        Bench.require(bench.revision(world) - revision == count, "a revision for each set");
        return (double) nanos / count;
    }

    private void sendNext(SocketFleet sockets, int socket) {
        // A prime step visits every cell once in a pass.
        long cell = sent * 1_000_003 % cells;
        sockets.call(
                socket,
                "block.set",
                "{\"pos\":[" + cell % side + "," + (200 + cell / side / side) + "," + cell / side % side
                        + "],\"block\":\"" + Blocks.inTurn(sent / cells) + "\"}");
        sent++;
    }
}
