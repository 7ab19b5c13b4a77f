package dev.voxelyard.service.cluster;

import dev.voxelyard.service.api.ApiException;
import dev.voxelyard.service.api.ErrorCode;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpResponse;
import java.net.http.WebSocket;
import java.net.http.WebSocketHandshakeException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.web.server.context.WebServerApplicationContext;
import org.springframework.context.SmartLifecycle;
import org.springframework.http.HttpHeaders;
import org.springframework.http.server.ServletServerHttpRequest;
import org.springframework.http.server.ServletServerHttpResponse;
import org.springframework.web.socket.WebSocketHttpHeaders;
import org.springframework.web.socket.server.support.DefaultHandshakeHandler;

/** Forwards a WebSocket: it opens one to the owner, and only if that succeeds takes the caller's and joins the two. */
final class SocketForwarder implements Forwarder, SmartLifecycle {
    private static final Logger LOG = LoggerFactory.getLogger(SocketForwarder.class);

    /** The owner may first have to open the world. */
    private static final Duration HANDSHAKE_TIMEOUT = Duration.ofMinutes(2);

    private static final Duration FAREWELL = Duration.ofSeconds(3);

    private final ReplicaTls tls;
    private final Lifelines lifelines;
    private final Executor pool;
    private final DefaultHandshakeHandler handshake = new DefaultHandshakeHandler();
    private final Set<SocketRelay> relays = ConcurrentHashMap.newKeySet();
    private volatile @Nullable HttpClient client;
    private volatile boolean running;

    SocketForwarder(ReplicaTls tls, Lifelines lifelines, Executor pool) {
        this.lifelines = lifelines;
        this.pool = pool;
        this.tls = tls;
    }

    /** One that is not well formed goes on as a plain call, for its route to refuse. */
    static boolean isHandshake(HttpServletRequest request) {
        return request.getMethod().equals("GET")
                && "websocket".equalsIgnoreCase(request.getHeader(HttpHeaders.UPGRADE))
                && "13".equals(request.getHeader(WebSocketHttpHeaders.SEC_WEBSOCKET_VERSION))
                && request.getHeader(WebSocketHttpHeaders.SEC_WEBSOCKET_KEY) != null
                && String.valueOf(request.getHeader(HttpHeaders.CONNECTION))
                        .toLowerCase(Locale.ROOT)
                        .contains("upgrade");
    }

    @Override
    public boolean forward(Replica owner, HttpServletRequest request, HttpServletResponse response) throws IOException {
        SocketRelay relay = new SocketRelay(pool);
        relays.add(relay);
        lifelines.add(relay, owner);
        var unused = relay.ended().thenRun(() -> {
            relays.remove(relay);
            lifelines.remove(relay);
        });
        try {
            relay.connect(() -> builder(request).buildAsync(address(owner, request), relay));
        } catch (CompletionException failure) {
            if (failure.getCause() instanceof WebSocketHandshakeException refusal) {
                return passBack(refusal.getResponse(), response);
            }
            LOG.debug("Replica {} takes no socket", owner.member(), failure);
            return false;
        } catch (IllegalArgumentException unspeakable) {
            throw new ApiException(
                    ErrorCode.MALFORMED, "The handshake's path or one of its headers is not valid HTTP.", unspeakable);
        }
        try (ServletServerHttpResponse reply = new ServletServerHttpResponse(response)) {
            handshake.doHandshake(new ServletServerHttpRequest(request), reply, relay, Map.of());
        }
        return true;
    }

    /** Made any earlier, the client's thread would belong to Tomcat, which reports it as a leak. */
    @Override
    public void start() {
        client = HttpClient.newBuilder()
                .sslContext(tls.context())
                .executor(pool)
                .proxy(HttpClient.Builder.NO_PROXY)
                .connectTimeout(Link.CONNECT_TIMEOUT)
                .build();
        running = true;
    }

    @Override
    public void stop() {
        running = false;
        List<SocketRelay> open = List.copyOf(relays);
        open.forEach(relay -> relay.sendAway("The service is stopping. Connect again shortly."));
        CompletableFuture.allOf(open.stream().map(SocketRelay::ended).toArray(CompletableFuture<?>[]::new))
                .completeOnTimeout(null, FAREWELL.toMillis(), TimeUnit.MILLISECONDS)
                .join();
    }

    @Override
    public boolean isRunning() {
        return running;
    }

    /** Stops once the web server takes no more handshakes. */
    @Override
    public int getPhase() {
        return WebServerApplicationContext.GRACEFUL_SHUTDOWN_PHASE - 1;
    }

    private WebSocket.Builder builder(HttpServletRequest request) {
        WebSocket.Builder builder =
                Objects.requireNonNull(client).newWebSocketBuilder().connectTimeout(HANDSHAKE_TIMEOUT);
        Forwarder.passRequestHeaders(request, (name, value) -> {
            if (!name.equalsIgnoreCase(HttpHeaders.HOST)
                    && !name.toLowerCase(Locale.ROOT).startsWith("sec-websocket-")) {
                builder.header(name, value);
            }
        });
        return builder;
    }

    private static URI address(Replica owner, HttpServletRequest request) {
        return URI.create("wss://" + owner.member().host() + ":" + owner.forwardPort() + Forwarder.target(request));
    }

    private static boolean passBack(HttpResponse<?> refusal, HttpServletResponse response) throws IOException {
        if (refusal.statusCode() == ForwardPort.MISDIRECTED) {
            return false;
        }
        response.setStatus(refusal.statusCode());
        refusal.headers().map().forEach((name, values) -> Forwarder.passResponseHeader(name, values, response));
        response.getOutputStream().write(Objects.toString(refusal.body(), "").getBytes(StandardCharsets.UTF_8));
        return true;
    }
}
