package dev.voxelyard.service.socket;

import dev.voxelyard.engine.block.BlockTable;
import dev.voxelyard.engine.change.ChangeSet;
import dev.voxelyard.engine.store.WorldSettings;
import dev.voxelyard.service.access.Access;
import dev.voxelyard.service.access.Caller;
import dev.voxelyard.service.access.Role;
import dev.voxelyard.service.access.TokenRevoked;
import dev.voxelyard.service.api.ApiException;
import dev.voxelyard.service.api.ErrorCode;
import dev.voxelyard.service.api.Json;
import dev.voxelyard.service.api.Limit;
import dev.voxelyard.service.api.Limits;
import dev.voxelyard.service.host.HostThreads;
import dev.voxelyard.service.host.MemoryBudget;
import dev.voxelyard.service.host.WorldChanged;
import dev.voxelyard.service.host.WorldHost;
import dev.voxelyard.service.host.WorldWatcher;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.websocket.CloseReason;
import jakarta.websocket.Session;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;
import org.springframework.web.socket.BinaryMessage;
import org.springframework.web.socket.CloseStatus;
import org.springframework.web.socket.TextMessage;
import org.springframework.web.socket.WebSocketSession;
import org.springframework.web.socket.adapter.NativeWebSocketSession;
import org.springframework.web.socket.handler.AbstractWebSocketHandler;

/** All open sockets. It closes one whose world closes, or whose caller may no longer view the world. */
@Component
final class WorldSockets extends AbstractWebSocketHandler {
    static final String HOST = "dev.voxelyard.host";

    /** Often enough that proxies do not take a quiet socket for a dead one. */
    private static final long PING_SECONDS = 25;

    /** A socket's buffers lie outside the budget, and take about 0.3 MiB once its reader has stalled. */
    private static final long BUDGET_FOR_EACH_SOCKET = 512 << 10;

    private final Map<WebSocketSession, Receiver> receivers = new ConcurrentHashMap<>();
    private final Dispatcher dispatcher;
    private final List<ConnectionListener> listeners;
    private final Limits limits;
    private final Json json;
    private final SendPool senders;
    private final MemoryBudget budget;
    private final Backlogs backlogs;

    WorldSockets(
            Dispatcher dispatcher,
            List<ConnectionListener> listeners,
            Limits limits,
            Json json,
            HostThreads threads,
            MemoryBudget budget,
            MeterRegistry registry) {
        this.budget = budget;
        this.backlogs = new Backlogs(Math.max(Sender.MAX_QUEUED_BYTES, limits.get(Limit.MEMORY_BYTES) / 8));
        this.dispatcher = dispatcher;
        this.listeners = listeners;
        this.limits = limits;
        this.json = json;
        this.senders = new SendPool(
                threads.elastic(), threads.timer(), Runtime.getRuntime().availableProcessors());
        Gauge.builder("voxelyard.watchers", receivers::size)
                .description("WebSockets on the worlds that this process has open")
                .register(registry);
        var unused = threads.timer().scheduleWithFixedDelay(this::ping, PING_SECONDS, PING_SECONDS, TimeUnit.SECONDS);
    }

    /** Refuses a handshake with 503 while as many sockets are open as the heap can bear. */
    void requireRoom() {
        long most = limits.get(Limit.MEMORY_BYTES) / BUDGET_FOR_EACH_SOCKET;
        if (receivers.size() >= most) {
            throw new ApiException(
                    ErrorCode.OVERLOADED,
                    "The server has " + most + " sockets open, which is all that its memory budget allows ("
                            + Limit.MEMORY_BYTES.setting() + "). Try again shortly.");
        }
    }

    @Override
    public boolean supportsPartialMessages() {
        return true;
    }

    @Override
    public void afterConnectionEstablished(WebSocketSession session) throws IOException {
        WorldHost host =
                (WorldHost) Objects.requireNonNull(session.getAttributes().get(HOST));
        Caller caller = (Caller) Objects.requireNonNull(session.getAttributes().get(Caller.ATTRIBUTE));
        Session link = Objects.requireNonNull(((NativeWebSocketSession) session).getNativeSession(Session.class));
        Connection connection = new Connection(host, caller, link, json.mapper(), senders, backlogs);
        receivers.put(
                session,
                connection.attachment(Receiver.class, () -> new Receiver(connection, dispatcher, limits, budget)));
        Tether tether = connection.attachment(Tether.class, () -> new Tether(connection));
        var unused = host.watch(tether).exceptionally(failure -> {
            connection.close(new ApiException(ErrorCode.UNAVAILABLE, "The world closed. Connect again."));
            return null;
        });
        listeners.forEach(listener -> listener.connected(connection));
        recheck(connection);
    }

    @Override
    protected void handleTextMessage(WebSocketSession session, TextMessage message) throws InterruptedException {
        Receiver receiver = receivers.get(session);
        if (receiver != null) {
            receiver.receive(message.getPayload(), message.isLast());
        }
    }

    @Override
    protected void handleBinaryMessage(WebSocketSession session, BinaryMessage message) {
        Receiver receiver = receivers.get(session);
        if (receiver != null) {
            receiver.connection().sender().close(CloseReason.CloseCodes.CANNOT_ACCEPT, "Send JSON-RPC in text frames");
        }
    }

    @Override
    public void afterConnectionClosed(WebSocketSession session, CloseStatus status) {
        Receiver receiver = receivers.remove(session);
        if (receiver != null) {
            receiver.connection().sender().close(CloseReason.CloseCodes.NORMAL_CLOSURE, "");
            receiver.connection().release();
        }
    }

    @EventListener
    void tokenRevoked(TokenRevoked event) {
        connections()
                .filter(connection -> connection.caller().tokenId().equals(event.tokenId()))
                .forEach(connection ->
                        connection.close(new ApiException(ErrorCode.UNAUTHENTICATED, "The token was revoked.")));
    }

    @EventListener
    void worldChanged(WorldChanged event) {
        connections()
                .filter(connection ->
                        connection.host().stored().id() == event.world().id())
                .forEach(WorldSockets::recheck);
    }

    private static void recheck(Connection connection) {
        WorldSettings world = connection.host().stored().settings();
        if (!Access.allows(connection.caller(), world, Role.VIEWER)) {
            connection.close(Access.worldNotFound(world.name()));
        }
    }

    private void ping() {
        connections()
                .forEach(connection -> connection.sender().send(0, remote -> remote.sendPing(ByteBuffer.allocate(0))));
    }

    Stream<Connection> connections() {
        return receivers.values().stream().map(Receiver::connection);
    }

    /** Keeps the world open for a connection, and ends the connection with the world. */
    private record Tether(Connection connection) implements WorldWatcher, Connection.Attachment {
        @Override
        public void committed(ChangeSet changes, BlockTable blocks) {}

        @Override
        public void closed(ApiException reason) {
            connection.close(reason);
        }

        @Override
        public void close() {
            connection.host().unwatch(this);
        }
    }
}
