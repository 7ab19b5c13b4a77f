package dev.voxelyard.service.testing;

import java.io.ByteArrayInputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import tools.jackson.databind.json.JsonMapper;

/** An HTTP request that is sent once it is told by whom. */
public final class Call {
    /** How long a test waits for anything. It is met only by a failing test, however loaded the machine. */
    public static final Duration PATIENCE = Duration.ofSeconds(90);

    private final HttpClient client;
    private final String method;
    private final URI uri;
    private final byte[] body;
    private final String adminToken;
    private final Map<String, String> headers = new HashMap<>();
    private boolean isChunked;

    Call(HttpClient client, String method, URI uri, Object body, String adminToken) {
        this.client = client;
        this.method = method;
        this.uri = uri;
        this.adminToken = adminToken;
        if (body == null || body instanceof byte[]) {
            this.body = (byte[]) body;
        } else {
            this.body = body instanceof String text
                    ? text.getBytes(StandardCharsets.UTF_8)
                    : JsonMapper.shared().writeValueAsBytes(body);
        }
        if (body != null) {
            header("Content-Type", body instanceof byte[] ? "application/octet-stream" : "application/json");
        }
    }

    /** Sets a header, or with null removes it. */
    public Call header(String name, String value) {
        headers.compute(name, (unused, earlier) -> value);
        return this;
    }

    public Call key(String idempotencyKey) {
        return header("Idempotency-Key", idempotencyKey);
    }

    /** Sends the body without saying its length. */
    public Call chunked() {
        isChunked = true;
        return this;
    }

    public Answer asAdmin() {
        return as(adminToken);
    }

    public Answer anonymously() {
        return as(null);
    }

    /** A null token makes an anonymous caller. */
    public Answer as(String token) {
        return startAs(token).join();
    }

    /** Sends without waiting for the answer. */
    public CompletableFuture<Answer> startAs(String token) {
        HttpRequest.Builder request =
                HttpRequest.newBuilder(uri).timeout(PATIENCE).method(method, publisher());
        headers.forEach(request::header);
        if (token != null) {
            request.header("Authorization", "Bearer " + token);
        }
        return client.sendAsync(request.build(), HttpResponse.BodyHandlers.ofByteArray())
                .thenApply(Answer::new);
    }

    private HttpRequest.BodyPublisher publisher() {
        if (body == null) {
            return BodyPublishers.noBody();
        }
        return isChunked
                ? BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(body))
                : BodyPublishers.ofByteArray(body);
    }
}
