package dev.voxelyard.persistence;

import dev.voxelyard.persistence.testing.TestDatabase;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import javax.sql.DataSource;
import org.postgresql.ds.PGSimpleDataSource;

/** A network in front of a test database that holds up the first statement with some word in it. */
public final class Relay implements AutoCloseable {
    private final TestDatabase test;
    private final URI target;
    private final String word;
    private final ServerSocket listener = new ServerSocket(0, 8, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}));
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final List<Socket> sockets = new CopyOnWriteArrayList<>();
    private final CompletableFuture<Link> held = new CompletableFuture<>();

    public Relay(TestDatabase test, String word) throws IOException {
        this.test = test;
        this.target = URI.create(test.jdbcUrl().substring("jdbc:".length()));
        this.word = word;
        inBackground(this::accept);
    }

    public DataSource dataSource() {
        PGSimpleDataSource source = new PGSimpleDataSource();
        source.setUrl("jdbc:postgresql://127.0.0.1:" + listener.getLocalPort() + target.getPath() + "?sslmode=disable");
        source.setUser(test.user());
        source.setPassword(test.password());
        return source;
    }

    /** Waits for the statement, and cuts its sender off. The server's side stays open. */
    public void cutSender() throws IOException {
        held.join().client.close();
    }

    /** Gives the held bytes to the server after all, and waits for its answer. */
    public void deliver() throws IOException {
        Link link = held.join();
        link.server.getOutputStream().write(link.heldBytes);
        link.answered.join();
    }

    private void accept() throws IOException {
        while (true) {
            Link link = new Link(listener.accept(), new Socket(target.getHost(), target.getPort()));
            sockets.addAll(List.of(link.client, link.server));
            inBackground(link::forwardRequests);
            inBackground(link::forwardAnswers);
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

    @Override
    public void close() throws IOException {
        listener.close();
        for (Socket socket : sockets) {
            socket.close();
        }
        threads.shutdown();
    }

    private interface Pump {
        void run() throws IOException;
    }

    private final class Link {
        final Socket client;
        final Socket server;
        final CompletableFuture<Boolean> answered = new CompletableFuture<>();
        volatile byte[] heldBytes;

        Link(Socket client, Socket server) {
            this.client = client;
            this.server = server;
        }

        void forwardRequests() throws IOException {
            byte[] buffer = new byte[1 << 16];
            int size;
            while ((size = client.getInputStream().read(buffer)) >= 0) {
                if (new String(buffer, 0, size, StandardCharsets.ISO_8859_1).contains(word)) {
                    heldBytes = Arrays.copyOf(buffer, size);
                    held.complete(this);
                    return;
                }
                server.getOutputStream().write(buffer, 0, size);
            }
        }

        void forwardAnswers() throws IOException {
            byte[] buffer = new byte[1 << 16];
            int size;
            while ((size = server.getInputStream().read(buffer)) >= 0) {
                if (heldBytes != null) {
                    answered.complete(true);
                    return;
                }
                client.getOutputStream().write(buffer, 0, size);
            }
        }
    }
}
