package dev.voxelyard.protocol.client;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandler;
import java.net.http.HttpResponse.BodySubscriber;
import java.net.http.HttpResponse.BodySubscribers;
import java.net.http.WebSocket;
import java.net.http.WebSocketHandshakeException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/** Carries requests and handshakes to one service, and repeats them under the retry policy. */
final class Transport {
    private static final String API = "/api/v1";

    private final HttpClient http;
    private final URI service;
    private final @Nullable String token;
    private final RetryPolicy retries;
    private final Duration timeout;

    /** Until the address has accepted a connection, it is more likely wrong than restarting. */
    private volatile boolean reached;

    Transport(HttpClient http, URI service, @Nullable String token, RetryPolicy retries, Duration timeout) {
        this.http = http;
        this.service = service;
        this.token = token;
        this.retries = retries;
        this.timeout = timeout;
    }

    URI service() {
        return service;
    }

    RetryPolicy retries() {
        return retries;
    }

    Duration timeout() {
        return timeout;
    }

    RestResponse send(RestRequest request) {
        boolean needsKey =
                request.lacksKey() && token != null && !retries.patience().isZero();
        RestRequest keyed = needsKey ? request.idempotencyKey(UUID.randomUUID().toString()) : request;
        return retrying(() -> sendOnce(keyed));
    }

    RestResponse sendOnce(RestRequest request) {
        return exchange(request.header("Accept-Encoding", "gzip"), BodySubscribers::ofByteArray);
    }

    /** Writes the reply's body beside the target, and puts it in the target's place once it is whole. */
    RestResponse download(RestRequest request, Path target) {
        Path part = target.resolveSibling(target.getFileName() + "." + UUID.randomUUID() + ".part");
        try {
            try {
                Files.createFile(part);
                RestResponse reply = retrying(() -> exchange(
                        request,
                        () -> BodySubscribers.mapping(
                                BodySubscribers.ofFile(
                                        part, StandardOpenOption.WRITE, StandardOpenOption.TRUNCATE_EXISTING),
                                written -> new byte[0])));
                Files.move(part, target, StandardCopyOption.ATOMIC_MOVE);
                return reply;
            } finally {
                Files.deleteIfExists(part);
            }
        } catch (IOException unwritable) {
            throw new UncheckedIOException("Cannot write " + target + ".", unwritable);
        }
    }

    WebSocket connect(String path, WebSocket.Listener listener) {
        WebSocket.Builder handshake = http.newWebSocketBuilder().connectTimeout(timeout);
        if (token != null) {
            handshake.header("Authorization", "Bearer " + token);
        }
        URI address = URI.create("ws" + service.toString().substring("http".length()) + API + path);
        CompletableFuture<WebSocket> opening = handshake.buildAsync(address, listener);
        try {
            WebSocket socket = opening.get();
            reached = true;
            return socket;
        } catch (InterruptedException interrupted) {
            var unused = opening.thenAccept(WebSocket::abort);
            throw VoxelyardException.interrupted(interrupted);
        } catch (ExecutionException failure) {
            if (failure.getCause() instanceof WebSocketHandshakeException refusal) {
                HttpResponse<?> reply = refusal.getResponse();
                byte[] body = String.valueOf(reply.body()).getBytes(StandardCharsets.UTF_8);
                throw ProblemException.of(service, new RestResponse(reply.statusCode(), reply.headers(), body));
            }
            throw ConnectionException.of(service, Objects.requireNonNullElse(failure.getCause(), failure));
        }
    }

    <T> T retrying(Supplier<T> attempt) {
        Backoff backoff = new Backoff(retries);
        while (true) {
            try {
                return attempt.get();
            } catch (VoxelyardException failure) {
                if (!reached && failure instanceof ConnectionException lost && lost.neverConnected()) {
                    throw failure;
                }
                reached = true;
                try {
                    TimeUnit.NANOSECONDS.sleep(backoff.after(failure).toNanos());
                } catch (InterruptedException interrupted) {
                    throw VoxelyardException.interrupted(interrupted);
                }
            }
        }
    }

    private RestResponse exchange(RestRequest request, Supplier<BodySubscriber<byte[]>> success) {
        Silence silence = new Silence();
        HttpRequest.Builder wire = HttpRequest.newBuilder(URI.create(service + API + request.target()))
                .method(request.method(), silence.watch(request.body()));
        request.headers().forEach(wire::header);
        if (token != null) {
            wire.setHeader("Authorization", "Bearer " + token);
        }
        BodyHandler<byte[]> handler =
                head -> silence.watch(isSuccess(head.statusCode()) ? success.get() : BodySubscribers.ofByteArray());
        HttpResponse<byte[]> reply = await(http.sendAsync(wire.build(), handler), silence);
        reached = true;
        RestResponse response = new RestResponse(reply.statusCode(), reply.headers(), inflate(reply));
        if (!isSuccess(reply.statusCode())) {
            throw ProblemException.of(service, response);
        }
        return response;
    }

    private static boolean isSuccess(int status) {
        return status / 100 == 2 || status == 304;
    }

    private <T> T await(CompletableFuture<T> exchange, Silence silence) {
        try {
            while (true) {
                try {
                    return exchange.get(timeout.minus(silence.length()).toNanos(), TimeUnit.NANOSECONDS);
                } catch (TimeoutException waited) {
                    if (silence.length().compareTo(timeout) >= 0) {
                        throw new ConnectionException(
                                service + " has been silent for " + timeout.toMillis() + " ms.", waited);
                    }
                }
            }
        } catch (InterruptedException interrupted) {
            throw VoxelyardException.interrupted(interrupted);
        } catch (ExecutionException failure) {
            throw ConnectionException.of(service, Objects.requireNonNullElse(failure.getCause(), failure));
        } finally {
            exchange.cancel(true);
        }
    }

    private byte[] inflate(HttpResponse<byte[]> reply) {
        if (reply.body().length == 0
                || !reply.headers().allValues("Content-Encoding").contains("gzip")) {
            return reply.body();
        }
        try (InputStream body = new GZIPInputStream(new ByteArrayInputStream(reply.body()))) {
            return body.readAllBytes();
        } catch (IOException cut) {
            throw ConnectionException.of(service, cut);
        }
    }
}
