package dev.voxelyard.benchmarks.faults;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** A proxy on loopback between the replicas and PostgreSQL, which can cut a connection in the middle of a commit. */
final class CommitCutter implements AutoCloseable {
    /** Only a commit that appends change sets has this in its text. */
    private static final String COMMIT = "new_journal";

    private static final int BUFFER_BYTES = 64 << 10;

    private final int databasePort;
    private final ServerSocket listener = new ServerSocket(0, 0, InetAddress.getLoopbackAddress());
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final AtomicReference<@Nullable Order> armed = new AtomicReference<>();

    CommitCutter(int databasePort) throws IOException {
        this.databasePort = databasePort;
        inBackground(this::accept);
    }

    /** The driver is told to send each statement's text in the clear every time, for this proxy to read. */
    String jdbcUrl() {
        return "jdbc:postgresql://127.0.0.1:" + listener.getLocalPort()
                + "/postgres?sslmode=disable&prepareThreshold=0";
    }

    /**
     * Completes once the next commit's sender is cut off.
     *
     * @param release for {@link Moment#WHILE_DELAYED}: when the commit goes on to the database
     */
    CompletableFuture<Boolean> cutNext(Moment moment, CompletableFuture<?> release) {
        Order order = new Order(moment, release, new CompletableFuture<>());
        armed.set(order);
        return order.done();
    }

    @Override
    public void close() throws IOException {
        listener.close();
        threads.shutdown();
    }

    private void accept() throws IOException {
        while (true) {
            Socket client = listener.accept();
            inBackground(() -> serve(client));
        }
    }

    private void serve(Socket client) throws IOException {
        try (client;
                Socket server = new Socket(InetAddress.getLoopbackAddress(), databasePort)) {
            client.setTcpNoDelay(true);
            server.setTcpNoDelay(true);
            Passage passage = new Passage(client, server);
            inBackground(passage::carryAnswers);
            passage.carryStatements();
        }
    }

    private void inBackground(Pump pump) {
        threads.execute(() -> {
            try {
                pump.run();
            } catch (IOException closed) {
                // A closed socket is how each pump ends.
            }
        });
    }

    /** When the sender is cut off. In every case it cannot know whether its commit took effect. */
    enum Moment {
        /** The database has committed, and its answer is lost. */
        AFTER_COMMIT,
        /** The database never gets the commit. */
        BEFORE_COMMIT,
        /** The database gets the commit late, when the world has been opened again. */
        WHILE_DELAYED
    }

    private record Order(Moment moment, CompletableFuture<?> release, CompletableFuture<Boolean> done) {}

    private interface Pump {
        void run() throws IOException;
    }

    private final class Passage {
        private final Socket client;
        private final Socket server;
        private final CompletableFuture<Boolean> answersEnded = new CompletableFuture<>();
        private volatile boolean isCutting;

        Passage(Socket client, Socket server) {
            this.client = client;
            this.server = server;
        }

        void carryStatements() throws IOException {
            InputStream from = client.getInputStream();
            byte[] buffer = new byte[BUFFER_BYTES];
            for (int size = from.read(buffer); size >= 0; size = from.read(buffer)) {
                Order order = armed.get();
                if (order != null
                        && new String(buffer, 0, size, StandardCharsets.ISO_8859_1).contains(COMMIT)
                        && armed.compareAndSet(order, null)) {
                    cut(order, Arrays.copyOf(buffer, size));
                    return;
                }
                server.getOutputStream().write(buffer, 0, size);
            }
        }

        void carryAnswers() throws IOException {
            try (client) {
                InputStream from = server.getInputStream();
                byte[] buffer = new byte[BUFFER_BYTES];
                for (int size = from.read(buffer); size >= 0 && !isCutting; size = from.read(buffer)) {
                    client.getOutputStream().write(buffer, 0, size);
                }
            } finally {
                answersEnded.complete(true);
            }
        }

        private void cut(Order order, byte[] commit) throws IOException {
            isCutting = true;
            if (order.moment() == Moment.AFTER_COMMIT) {
                deliver(commit);
            }
            client.close();
            order.done().complete(true);
            if (order.moment() == Moment.WHILE_DELAYED) {
                order.release().join();
                deliver(commit);
            }
        }

        private void deliver(byte[] commit) throws IOException {
            server.getOutputStream().write(commit);
            answersEnded.join();
        }
    }
}
