package dev.voxelyard.service.testing;

import dev.voxelyard.protocol.client.RetryPolicy;
import dev.voxelyard.protocol.client.VoxelyardClient;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A proxy on the loopback that serves a service under a sub-path, and fails in the ways that a test asks for. */
public final class Relay implements AutoCloseable {
    private static final Pattern REQUEST_LINE = Pattern.compile("^([A-Z]+) /voxels/");
    private static final Pattern KEY = Pattern.compile("(?im)^Idempotency-Key: (\\S+)");

    private final TestService service;
    private final ServerSocket door;
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final Set<Socket> sockets = ConcurrentHashMap.newKeySet();
    private final Set<Socket> stalled = ConcurrentHashMap.newKeySet();
    private final Queue<String> answers = new ConcurrentLinkedQueue<>();
    private final AtomicInteger repliesToPass = new AtomicInteger(-1);
    private final List<Seen> requests = new CopyOnWriteArrayList<>();
    private volatile boolean down;

    public record Seen(String line, String key, long nanos) {}

    public Relay(TestService service) {
        this.service = service;
        try {
            door = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        threads.execute(this::accept);
    }

    /** An admin's client that hardly pauses between attempts. */
    public VoxelyardClient.Builder client() {
        return VoxelyardClient.builder("http://127.0.0.1:" + door.getLocalPort() + "/voxels/#/worlds/demo")
                .token(service.adminToken() + "\n")
                .retries(new RetryPolicy(Duration.ofMinutes(1), Duration.ofMillis(2), Duration.ofMillis(20)));
    }

    public List<Seen> requests() {
        return requests;
    }

    /** After some replies, cuts the connection in place of one, when the service has done the work. */
    public void loseReplyAfter(int replies) {
        repliesToPass.set(replies);
    }

    /** Answers a request itself, such as with {@code "502 Bad Gateway"} and further lines of the head. */
    public void answerNext(String head, String body) {
        answers.add("HTTP/1.1 " + head + "\r\nContent-Length: " + body.length() + "\r\n\r\n" + body);
    }

    /** While down, it cuts all connections, and each new one. */
    public void setDown(boolean isDown) {
        down = isDown;
        if (isDown) {
            sockets.forEach(this::hangUp);
        }
    }

    /** The open connections carry nothing more, and stay open. */
    public void stall() {
        stalled.addAll(sockets);
    }

    @Override
    public void close() {
        setDown(true);
        try {
            door.close();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        threads.shutdown();
    }

    private void accept() {
        try {
            while (true) {
                Socket caller = door.accept();
                Socket behind =
                        new Socket(service.uri("/").getHost(), service.uri("/").getPort());
                for (Socket socket : List.of(caller, behind)) {
                    socket.setTcpNoDelay(true);
                    sockets.add(socket);
                }
                threads.execute(() -> pump(caller, behind, bytes -> request(caller, bytes)));
                threads.execute(() -> pump(behind, caller, this::reply));
            }
        } catch (IOException | RejectedExecutionException closed) {
            sockets.forEach(this::hangUp);
        }
    }

    /** Bytes go as Latin-1 text. A head comes in one read, since each side writes it at once. */
    private void pump(Socket from, Socket to, Filter filter) {
        byte[] buffer = new byte[1 << 16];
        try {
            for (int length; !down && (length = from.getInputStream().read(buffer)) > 0; ) {
                if (!stalled.contains(from)) {
                    write(to, filter.pass(new String(buffer, 0, length, StandardCharsets.ISO_8859_1)));
                }
            }
        } catch (IOException cut) {
            // Either side may hang up at any time.
        } finally {
            hangUp(from);
            hangUp(to);
        }
    }

    private String request(Socket caller, String bytes) throws IOException {
        Matcher line = REQUEST_LINE.matcher(bytes);
        if (!line.find()) {
            return bytes;
        }
        Matcher key = KEY.matcher(bytes);
        requests.add(
                new Seen(bytes.lines().findFirst().orElseThrow(), key.find() ? key.group(1) : null, System.nanoTime()));
        String answer = answers.poll();
        if (answer != null) {
            write(caller, answer);
            return "";
        }
        return line.replaceFirst("$1 /");
    }

    private String reply(String bytes) throws IOException {
        if (bytes.startsWith("HTTP/1.1 ") && repliesToPass.getAndDecrement() == 0) {
            throw new IOException("Lost on purpose");
        }
        return bytes;
    }

    private static void write(Socket to, String bytes) throws IOException {
        to.getOutputStream().write(bytes.getBytes(StandardCharsets.ISO_8859_1));
    }

    private void hangUp(Socket socket) {
        sockets.remove(socket);
        try {
            socket.close();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private interface Filter {
        String pass(String bytes) throws IOException;
    }
}
