package dev.voxelyard.protocol.client;

import java.net.http.WebSocket;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * One connection to a world's WebSocket. Any thread may call; no method waits. Calls are pipelined, and take effect in
 * the order that they were made. The socket repeats nothing: once it has ended, its calls fail with a
 * {@link ConnectionException}.
 *
 * <p>Futures complete on the thread that reads the socket, in order with the {@link SocketListener}'s messages.
 */
public final class WorldSocket implements AutoCloseable {
    /** The close code after {@link #close}. */
    public static final int CLOSED = WebSocket.NORMAL_CLOSURE;

    /** The close code of a connection that broke off or fell silent. */
    public static final int CUT = 1006;

    /** The close code when the token was revoked, or the world was deleted or made private. */
    public static final int REFUSED = 1008;

    private final SocketListener listener;
    private final Map<Long, CompletableFuture<JsonNode>> unanswered = new ConcurrentHashMap<>();
    private final AtomicLong ids = new AtomicLong();
    private final AtomicReference<@Nullable ConnectionException> ending = new AtomicReference<>();
    private final SocketWire wire;

    private WorldSocket(SocketListener listener, Duration timeout) {
        this.listener = listener;
        this.wire = new SocketWire(timeout, this::receive, listener::onBinary, this::end);
    }

    static WorldSocket open(Routes world, SocketListener listener) {
        Transport transport = world.transport();
        WorldSocket socket = new WorldSocket(listener, transport.timeout());
        socket.wire.attach(transport.connect(world.base() + "/socket", socket.wire));
        return socket;
    }

    /** Waits for a call's reply, and throws its {@link VoxelyardException} as it is, where {@code join} would wrap it. */
    public static <T> T await(CompletableFuture<T> reply) {
        try {
            return reply.get();
        } catch (InterruptedException interrupted) {
            throw VoxelyardException.interrupted(interrupted);
        } catch (ExecutionException failure) {
            throw failure.getCause() instanceof RuntimeException cause
                    ? cause
                    : new CompletionException(failure.getCause());
        }
    }

    /**
     * Calls a method. The future fails with a {@link ProblemException} or a {@link ConnectionException}.
     *
     * @param params a record, a map or a tree
     */
    public CompletableFuture<JsonNode> call(String method, Object params) {
        long id = ids.incrementAndGet();
        String text =
                ClientJson.MAPPER.writeValueAsString(message(method, params).put("id", id));
        CompletableFuture<JsonNode> reply = new CompletableFuture<>();
        unanswered.put(id, reply);
        wire.send(text);
        failIfEnded();
        return reply;
    }

    public <T> CompletableFuture<T> call(String method, Object params, Class<T> result) {
        return call(method, params).thenApply(json -> ClientJson.read(json, result));
    }

    /** Calls a method and asks for no reply, not even an error. */
    public void send(String method, Object params) {
        wire.send(ClientJson.MAPPER.writeValueAsString(message(method, params)));
    }

    public boolean isOpen() {
        return ending.get() == null;
    }

    /** Ends the socket. Calls that have no reply yet fail, though they may still take effect. */
    @Override
    public void close() {
        wire.close();
        end(CLOSED, "closed by the client");
    }

    private static ObjectNode message(String method, Object params) {
        return ClientJson.MAPPER
                .createObjectNode()
                .put("jsonrpc", "2.0")
                .put("method", method)
                .putPOJO("params", params);
    }

    private void receive(String text) {
        JsonNode message = ClientJson.MAPPER.readTree(text);
        if (message.has("method")) {
            listener.onNotification(message.path("method").asString(), message.path("params"));
            return;
        }
        JsonNode problem = message.path("error").path("data");
        if (!message.path("id").isNumber()) {
            // The service could not read a message, so it cannot say which: that call would wait for ever.
            throw ProblemException.of(problem);
        }
        CompletableFuture<JsonNode> reply = unanswered.remove(message.path("id").asLong());
        if (reply != null && message.has("error")) {
            reply.completeExceptionally(ProblemException.of(problem));
        } else if (reply != null) {
            reply.complete(message.path("result"));
        }
    }

    private void end(int code, String reason) {
        if (ending.compareAndSet(null, ConnectionException.ofClose(code, reason))) {
            failIfEnded();
            listener.onClosed(code, reason);
        }
    }

    private void failIfEnded() {
        ConnectionException cause = ending.get();
        if (cause == null) {
            return;
        }
        for (Long id : List.copyOf(unanswered.keySet())) {
            CompletableFuture<JsonNode> reply = unanswered.remove(id);
            if (reply != null) {
                reply.completeExceptionally(cause);
            }
        }
    }
}
