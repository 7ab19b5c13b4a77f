package dev.voxelyard.client.app;

import java.util.ArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.io.IOException;
import java.util.List;
import java.net.URI;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;

/** A way to a service on loopback that a test can unplug. */
final class Cable implements AutoCloseable {
    private final ServerSocket listener = new ServerSocket(0, 50, InetAddress.getByName("127.0.0.1"));
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final List<Socket> open = new ArrayList<>();
    private boolean plugged = true;

    Cable(URI service) throws IOException {
        var unused = threads.submit(() -> {
            while (true) {
                join(listener.accept(), service);
            }
        });
    }

    String address() {
        return "http://127.0.0.1:" + listener.getLocalPort();
    }

    /** Ends every connection, and each new one at once. */
    synchronized void unplug() throws IOException {
        plugged = false;
        for (Socket socket : open) {
            socket.close();
        }
    }

    synchronized void plugIn() {
        plugged = true;
    }

    @Override
    public void close() throws IOException {
        listener.close();
        unplug();
        threads.shutdownNow();
    }

    private synchronized void join(Socket near, URI service) throws IOException {
        if (!plugged) {
            near.close();
            return;
        }
        Socket far = new Socket(service.getHost(), service.getPort());
        open.addAll(List.of(near, far));
        carry(near, far);
        carry(far, near);
    }

    private void carry(Socket from, Socket to) throws IOException {
        to.setTcpNoDelay(true);
        var unused = threads.submit(() -> {
            try (from;
                    to) {
                return from.getInputStream().transferTo(to.getOutputStream());
            }
        });
    }
}
