package dev.voxelyard.service.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.voxelyard.service.api.ErrorCode;
import dev.voxelyard.service.api.Text;
import java.io.ByteArrayOutputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.net.http.WebSocketHandshakeException;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;
import java.util.function.Supplier;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** A JSON-RPC client on a world's WebSocket. It keeps every message until a test asks for it. */
public final class TestSocket implements AutoCloseable {
    /** The close status of a connection that ended without a close frame. */
    public static final int CUT = 1006;

    private final Queue<JsonNode> messages = new ArrayDeque<>();
    private final Queue<byte[]> frames = new ArrayDeque<>();
    private final AtomicLong ids = new AtomicLong();
    private final Object sending = new Object();
    private WebSocket socket;
    private Integer closeStatus;

    private TestSocket() {}

    static TestSocket open(HttpClient client, URI address, Map<String, String> headers, boolean reading) {
        TestSocket opened = new TestSocket();
        WebSocket.Builder builder = client.newWebSocketBuilder().connectTimeout(Call.PATIENCE);
        headers.forEach(builder::header);
        try {
            opened.socket = builder.buildAsync(address, opened.new Receiver()).join();
        } catch (CompletionException failure) {
            if (failure.getCause() instanceof WebSocketHandshakeException refusal) {
                throw new Refused(refusal.getResponse().statusCode(), refusal);
            }
            throw failure;
        }
        if (reading) {
            opened.startReading();
        }
        return opened;
    }

    public void startReading() {
        socket.request(Long.MAX_VALUE);
    }

    /** Calls a method, fails if that gives an error, and gives the result. Parameters are a string of JSON or a value. */
    public JsonNode call(String method, Object params) {
        JsonNode reply = reply(send(method, params));
        assertThat(reply.has("result")).as("%s gave %s", method, reply).isTrue();
        return reply.get("result");
    }

    /** Calls a method, fails unless that gives an error with a code, and gives the problem object. */
    public JsonNode refused(String method, Object params, ErrorCode code) {
        JsonNode reply = reply(send(method, params));
        JsonNode problem = reply.path("error").path("data");
        assertThat(problem.path("code").asString(""))
                .as("%s gave %s", method, reply)
                .isEqualTo(code.code());
        return problem;
    }

    /** Sends a call without waiting, and gives the id to pass to {@link #reply}. */
    public long send(String method, Object params) {
        long id = ids.incrementAndGet();
        sendText(request(method, params).put("id", id).toString());
        return id;
    }

    /** Sends a call that has no id, and so gets no reply. */
    public void tell(String method, Object params) {
        sendText(request(method, params).toString());
    }

    public void sendText(String text) {
        synchronized (sending) {
            socket.sendText(text, true).join();
        }
    }

    public void sendBinary(byte[] frame) {
        synchronized (sending) {
            socket.sendBinary(ByteBuffer.wrap(frame), true).join();
        }
    }

    /** Waits for the whole reply to a call, with its {@code result} or {@code error}. */
    public JsonNode reply(long id) {
        return message(message -> message.path("id").asLong(0) == id);
    }

    /** Waits for the next notification of a method, and gives its parameters. */
    public JsonNode notification(String method) {
        return message(message -> method.equals(message.path("method").asString("")))
                .get("params");
    }

    /** Waits for the first text message that matches, and takes it. */
    public JsonNode message(Predicate<JsonNode> wanted) {
        return await("a message", () -> {
            for (Iterator<JsonNode> unread = messages.iterator(); unread.hasNext(); ) {
                JsonNode message = unread.next();
                if (wanted.test(message)) {
                    unread.remove();
                    return message;
                }
            }
            return null;
        });
    }

    /** The text messages that have come and were not taken. */
    public synchronized List<JsonNode> unread() {
        return List.copyOf(messages);
    }

    /** Waits for the next binary frame. */
    public byte[] binary() {
        return await("a binary frame", frames::poll);
    }

    /** Waits until the service closes the socket, and gives the close status. */
    public int awaitClose() {
        return await("the close", () -> closeStatus);
    }

    @Override
    public void close() {
        socket.abort();
    }

    private synchronized <T> T await(String what, Supplier<T> look) {
        long deadline = System.nanoTime() + Call.PATIENCE.toNanos();
        while (true) {
            T found = look.get();
            if (found != null) {
                return found;
            }
            long left = deadline - System.nanoTime();
            if (closeStatus != null || left <= 0) {
                throw new AssertionError("Waited in vain for " + what + "; close status " + closeStatus + ", unread "
                        + Text.shorten(messages.toString(), 1000));
            }
            try {
                TimeUnit.NANOSECONDS.timedWait(this, left);
            } catch (InterruptedException interrupted) {
                Thread.currentThread().interrupt();
                throw new AssertionError(interrupted);
            }
        }
    }

    private synchronized void arrive(Runnable change) {
        change.run();
        notifyAll();
    }

    private static ObjectNode request(String method, Object params) {
        JsonMapper mapper = JsonMapper.shared();
        JsonNode tree = params instanceof String text ? mapper.readTree(text) : mapper.valueToTree(params);
        return mapper.createObjectNode()
                .put("jsonrpc", "2.0")
                .put("method", method)
                .set("params", tree);
    }

    /** The handshake was answered with an HTTP error. */
    public static final class Refused extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private final int status;

        private Refused(int status, Throwable cause) {
            super("The handshake got " + status, cause);
            this.status = status;
        }

        public int status() {
            return status;
        }
    }

    private final class Receiver implements WebSocket.Listener {
        private final StringBuilder text = new StringBuilder();
        private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

        /** Asks for no frames: {@link #startReading} does. */
        @Override
        public void onOpen(WebSocket unused) {}

        @Override
        public CompletionStage<?> onText(WebSocket unused, CharSequence part, boolean last) {
            text.append(part);
            if (last) {
                JsonNode message = JsonMapper.shared().readTree(text.toString());
                text.setLength(0);
                arrive(() -> messages.add(message));
            }
            return null;
        }

        @Override
        public CompletionStage<?> onBinary(WebSocket unused, ByteBuffer part, boolean last) {
            byte[] copy = new byte[part.remaining()];
            part.get(copy);
            bytes.writeBytes(copy);
            if (last) {
                arrive(() -> frames.add(bytes.toByteArray()));
                bytes.reset();
            }
            return null;
        }

        @Override
        public CompletionStage<?> onPing(WebSocket unused, ByteBuffer message) {
            return null;
        }

        @Override
        public CompletionStage<?> onClose(WebSocket unused, int status, String reason) {
            arrive(() -> closeStatus = status);
            return null;
        }

        @Override
        public void onError(WebSocket unused, Throwable failure) {
            arrive(() -> closeStatus = CUT);
        }
    }
}
