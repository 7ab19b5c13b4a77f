package dev.voxelyard.benchmarks.rig;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.HttpURLConnection;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.time.Duration;

/** Ports on this machine. */
public final class Loopback {
    private static final Duration START_PATIENCE = Duration.ofMinutes(5);
    private static final int POLL_MILLIS = 25;
    private static final int TIMEOUT_MILLIS = 5000;

    private Loopback() {}

    public static int freePort() {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static String url(int port) {
        return "http://127.0.0.1:" + port;
    }

    /** Waits until a child answers 200 at a URL. */
    public static void awaitAnswer(Child server, String url) throws InterruptedException {
        long deadline = System.nanoTime() + START_PATIENCE.toNanos();
        while (!answers(url)) {
            if (!server.process().isAlive() || System.nanoTime() - deadline > 0) {
                throw server.failure("Nothing answers at " + url);
            }
            Thread.sleep(POLL_MILLIS);
        }
    }

    private static boolean answers(String url) {
        try {
            HttpURLConnection connection =
                    (HttpURLConnection) URI.create(url).toURL().openConnection();
            connection.setConnectTimeout(TIMEOUT_MILLIS);
            connection.setReadTimeout(TIMEOUT_MILLIS);
            try {
                return connection.getResponseCode() == HttpURLConnection.HTTP_OK;
            } finally {
                connection.disconnect();
            }
        } catch (IOException notYet) {
            return false;
        }
    }
}
