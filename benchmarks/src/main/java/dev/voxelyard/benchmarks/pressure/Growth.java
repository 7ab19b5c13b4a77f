package dev.voxelyard.benchmarks.pressure;

import dev.voxelyard.benchmarks.pressure.SmallService.Memory;
import dev.voxelyard.protocol.client.SocketListener;
import dev.voxelyard.protocol.client.WorldSocket;
import dev.voxelyard.protocol.view.ViewDecoder;
import dev.voxelyard.protocol.view.ViewFrame;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** Takes the service's memory after each quarter of some long work. The live heap must not grow with the work. */
final class Growth {
    private static final int SAMPLES = 4;
    private static final long ALLOWED_MEBIBYTES = 8;

    /** More than a view holds, so it is reached once the land behind the view has gone. */
    private static final long SETTLED_BYTES_PER_COLUMN = 64 << 10;

    private final SmallService service;

    Growth(SmallService service) {
        this.service = service;
    }

    /** Creates worlds, and builds in each. */
    List<Memory> worlds(int count) throws IOException, InterruptedException {
        List<Memory> samples = new ArrayList<>();
        for (int made = 1; made <= count; made++) {
            String world = service.world("many-" + made, "terrain");
            service.fill(world, List.of(0, 60, 0), List.of(47, 90, 47), "base:brick");
            if (made % (count / SAMPLES) == 0) {
                service.awaitAtMost("worlds_open", 0);
                samples.add(service.memory());
            }
        }
        return requireFlat(samples);
    }

    /** Flies a view in a straight line, and waits at each step until it is complete. */
    List<Memory> flight(int columns, int radius) throws IOException, InterruptedException {
        service.world("flight", "terrain");
        List<Memory> samples = new ArrayList<>();
        Pilot pilot = new Pilot();
        try (pilot;
                WorldSocket socket = service.admin().world("flight").openSocket(pilot)) {
            pilot.socket = socket;
            socket.send("view.start", Map.of("version", ViewFrame.VERSION, "center", List.of(0, 0), "radius", radius));
            for (int x = radius; samples.size() < SAMPLES; x += radius) {
                service.require(
                        pilot.completed.tryAcquire(SmallService.PATIENCE.toSeconds(), TimeUnit.SECONDS),
                        "The view stays incomplete");
                if (pilot.columns.get() >= columns / SAMPLES * (samples.size() + 1)) {
                    service.awaitAtMost(
                            "memory_used_bytes",
                            (double) SETTLED_BYTES_PER_COLUMN * (2 * radius + 3) * (2 * radius + 3));
                    samples.add(service.memory());
                }
                socket.send("view.move", Map.of("center", List.of(x, 0)));
            }
        }
        return requireFlat(samples);
    }

    private List<Memory> requireFlat(List<Memory> samples) {
        long growth = samples.get(SAMPLES - 1).live() - samples.get(0).live();
        service.require(growth <= ALLOWED_MEBIBYTES, "The live heap grows: " + samples);
        return samples;
    }

    private static final class Pilot implements SocketListener, AutoCloseable {
        final Semaphore completed = new Semaphore(0);
        final AtomicInteger columns = new AtomicInteger();
        volatile @Nullable WorldSocket socket;
        private final ViewDecoder decoder = new ViewDecoder();
        private long frames;

        @Override
        public synchronized void onBinary(byte[] bytes) {
            ViewFrame frame = decoder.decode(ByteBuffer.wrap(bytes));
            Objects.requireNonNull(socket).send("view.ack", Map.of("frames", ++frames));
            if (frame instanceof ViewFrame.FullColumn) {
                columns.incrementAndGet();
            } else if (frame instanceof ViewFrame.Complete) {
                completed.release();
            }
        }

        @Override
        public synchronized void close() {
            decoder.close();
        }
    }
}
