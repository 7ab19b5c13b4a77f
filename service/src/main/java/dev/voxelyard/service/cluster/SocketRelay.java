package dev.voxelyard.service.cluster;

import dev.voxelyard.service.api.ErrorCode;
import dev.voxelyard.service.host.SerialExecutor;
import jakarta.websocket.CloseReason;
import jakarta.websocket.RemoteEndpoint;
import jakarta.websocket.Session;
import java.io.IOException;
import java.net.http.WebSocket;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.web.socket.BinaryMessage;
import org.springframework.web.socket.CloseStatus;
import org.springframework.web.socket.TextMessage;
import org.springframework.web.socket.WebSocketSession;
import org.springframework.web.socket.adapter.NativeWebSocketSession;
import org.springframework.web.socket.handler.AbstractWebSocketHandler;

/**
 * Joins a caller's socket to one on the world's owner, part by part. It holds a thread only while it sends, and takes
 * no more from either side than the other accepts, so the owner sees a slow reader as if it were its own.
 */
final class SocketRelay extends AbstractWebSocketHandler implements WebSocket.Listener, Lifelines.Line {
    private static final Logger LOG = LoggerFactory.getLogger(SocketRelay.class);

    /** How many parts, each of at most one TLS record, may wait for the caller. */
    private static final int WINDOW = 64;

    /** A caller who leaves during the handshake is never reported. */
    private static final Duration CALLER_PATIENCE = Duration.ofSeconds(30);

    private final Executor toCaller;
    private final CompletableFuture<WebSocket> owner = new CompletableFuture<>();
    private final CompletableFuture<Session> caller = new CompletableFuture<>();
    private final CompletableFuture<@Nullable Void> ended = new CompletableFuture<>();
    private final AtomicInteger waiting = new AtomicInteger();

    SocketRelay(Executor pool) {
        toCaller = new SerialExecutor(pool);
    }

    /** Waits for the socket to the owner. If that fails or is cut, the relay ends and this throws. */
    void connect(Supplier<CompletableFuture<WebSocket>> opening) {
        try {
            var unused = opening.get().whenComplete((socket, problem) -> {
                if (problem != null) {
                    owner.completeExceptionally(problem);
                } else if (!owner.complete(socket)) {
                    socket.abort();
                }
            });
            owner.join();
        } catch (RuntimeException e) {
            ended.complete(null);
            throw e;
        }
        var unused = caller.orTimeout(CALLER_PATIENCE.toMillis(), TimeUnit.MILLISECONDS)
                .whenComplete((session, late) -> {
                    if (late != null) {
                        cut();
                    }
                });
    }

    CompletableFuture<@Nullable Void> ended() {
        return ended;
    }

    @Override
    public void cut() {
        sendAway("The world's replica is gone. Connect again.");
    }

    /** Closes the caller's socket with the code that asks it to connect again. */
    void sendAway(String detail) {
        close(CloseReason.CloseCodes.TRY_AGAIN_LATER.getCode(), ErrorCode.UNAVAILABLE.code() + ": " + detail);
    }

    @Override
    public boolean supportsPartialMessages() {
        return true;
    }

    @Override
    public void afterConnectionEstablished(WebSocketSession session) throws IOException {
        Session link = Objects.requireNonNull(((NativeWebSocketSession) session).getNativeSession(Session.class));
        link.getBasicRemote().setBatchingAllowed(true);
        if (caller.complete(link)) {
            owner.join().request(WINDOW);
        } else {
            session.close(CloseStatus.SERVICE_OVERLOAD);
        }
    }

    @Override
    protected void handleTextMessage(WebSocketSession session, TextMessage message) {
        await(owner.join().sendText(message.getPayload(), message.isLast()));
    }

    @Override
    protected void handleBinaryMessage(WebSocketSession session, BinaryMessage message) {
        await(owner.join().sendBinary(message.getPayload(), message.isLast()));
    }

    /** All that the caller sent has been written by now, so the owner still runs it. */
    @Override
    public void afterConnectionClosed(WebSocketSession session, CloseStatus status) {
        var unused = owner.join()
                .sendClose(WebSocket.NORMAL_CLOSURE, "")
                .orTimeout(CALLER_PATIENCE.toMillis(), TimeUnit.MILLISECONDS)
                .whenComplete((socket, problem) -> {
                    if (problem != null) {
                        cut();
                    }
                });
    }

    /** Nothing is asked of the owner until the caller's socket is open. */
    @Override
    public void onOpen(WebSocket socket) {}

    @Override
    public @Nullable CompletionStage<?> onText(WebSocket socket, CharSequence part, boolean last) {
        String text = part.toString();
        pass(socket, remote -> remote.sendText(text, last));
        return null;
    }

    @Override
    public @Nullable CompletionStage<?> onBinary(WebSocket socket, ByteBuffer part, boolean last) {
        ByteBuffer copy = ByteBuffer.allocate(part.remaining()).put(part).flip();
        pass(socket, remote -> remote.sendBinary(copy, last));
        return null;
    }

    @Override
    public @Nullable CompletionStage<?> onPing(WebSocket socket, ByteBuffer message) {
        pass(socket, remote -> remote.sendPing(ByteBuffer.allocate(0)));
        return null;
    }

    @Override
    public @Nullable CompletionStage<?> onClose(WebSocket socket, int code, String reason) {
        if (code == CloseReason.CloseCodes.CLOSED_ABNORMALLY.getCode()) {
            cut();
        } else {
            close(code, reason);
        }
        return null;
    }

    @Override
    public void onError(WebSocket socket, Throwable error) {
        LOG.debug("The socket to a world's replica failed", error);
        cut();
    }

    /** A failure shows on the owner's side too, after the frames that say why. */
    private static void await(CompletableFuture<WebSocket> sending) {
        sending.exceptionally(closed -> null).join();
    }

    private void pass(WebSocket from, Part part) {
        waiting.incrementAndGet();
        toCaller.execute(() -> {
            try {
                Session session = caller.join();
                if (session.isOpen()) {
                    part.send(session.getBasicRemote());
                    // Parts that are ready together go out in one write.
                    if (waiting.decrementAndGet() == 0) {
                        session.getBasicRemote().flushBatch();
                    }
                }
                from.request(1);
            } catch (IOException | RuntimeException e) {
                LOG.debug("A forwarded socket failed", e);
                sendAway("A message could not be sent.");
            }
        });
    }

    /** Closes both sockets, the caller's after the parts that wait for it. */
    private void close(int code, String reason) {
        owner.completeExceptionally(new IOException(reason));
        var unused = owner.thenAccept(WebSocket::abort);
        caller.completeExceptionally(new IOException(reason));
        toCaller.execute(() -> {
            try {
                caller.join().close(new CloseReason(CloseReason.CloseCodes.getCloseCode(code), reason));
            } catch (IOException | RuntimeException e) {
                LOG.debug("A forwarded socket failed as it closed", e);
            } finally {
                ended.complete(null);
            }
        });
    }

    private interface Part {
        void send(RemoteEndpoint.Basic remote) throws IOException;
    }
}
