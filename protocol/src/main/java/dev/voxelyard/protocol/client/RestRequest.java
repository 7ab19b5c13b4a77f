package dev.voxelyard.protocol.client;

import dev.voxelyard.engine.space.CellBox;
import java.io.FileNotFoundException;
import java.io.UncheckedIOException;
import java.net.URLEncoder;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A request to any route, for {@link VoxelyardClient#send}. It is immutable: each method gives a changed copy. */
public final class RestRequest {
    static final String KEY_HEADER = "Idempotency-Key";

    private final String method;
    private final String target;
    private final Map<String, String> headers;
    private final BodyPublisher body;

    private RestRequest(String method, String target, Map<String, String> headers, BodyPublisher body) {
        this.method = method;
        this.target = target;
        this.headers = headers;
        this.body = body;
    }

    /**
     * A request with no body.
     *
     * @param path below {@code /api/v1}, such as {@code /worlds/demo}, and already escaped: see {@link #escape}. It may
     *     have a query
     */
    public static RestRequest of(String method, String path) {
        return new RestRequest(method, path.startsWith("/") ? path : "/" + path, Map.of(), BodyPublishers.noBody());
    }

    public static RestRequest get(String path) {
        return of("GET", path);
    }

    public static RestRequest post(String path) {
        return of("POST", path);
    }

    public static RestRequest put(String path) {
        return of("PUT", path);
    }

    public static RestRequest patch(String path) {
        return of("PATCH", path);
    }

    public static RestRequest delete(String path) {
        return of("DELETE", path);
    }

    /** Makes any text one segment of a path, or one value in a query. */
    public static String escape(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8).replace("+", "%20");
    }

    /** Adds a query parameter, unless its value is null. */
    public RestRequest query(String name, @Nullable Object value) {
        if (value == null) {
            return this;
        }
        String parameter = escape(name) + "=" + escape(value.toString());
        return new RestRequest(method, target + (target.contains("?") ? "&" : "?") + parameter, headers, body);
    }

    public RestRequest header(String name, String value) {
        Map<String, String> more = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        more.putAll(headers);
        more.put(name, value);
        return new RestRequest(method, target, more, body);
    }

    /** Sets the key that the client would otherwise make up. */
    public RestRequest idempotencyKey(String key) {
        return header(KEY_HEADER, key);
    }

    /** Sends a record, a map or a tree as JSON. */
    public RestRequest json(Object value) {
        return body(BodyPublishers.ofByteArray(ClientJson.MAPPER.writeValueAsBytes(value)), "application/json");
    }

    public RestRequest bytes(byte[] content) {
        return body(BodyPublishers.ofByteArray(content), "application/octet-stream");
    }

    /** Streams a file, anew for each attempt. */
    public RestRequest file(Path file) {
        try {
            return body(BodyPublishers.ofFile(file), "application/octet-stream");
        } catch (FileNotFoundException missing) {
            throw new UncheckedIOException(missing);
        }
    }

    RestRequest zip(Path file) {
        return file(file).header("Content-Type", "application/zip");
    }

    RestRequest box(@Nullable CellBox box) {
        return box == null ? this : query("from", box.min()).query("to", box.max());
    }

    private RestRequest body(BodyPublisher content, String type) {
        return new RestRequest(method, target, headers, content).header("Content-Type", type);
    }

    String method() {
        return method;
    }

    String target() {
        return target;
    }

    Map<String, String> headers() {
        return headers;
    }

    BodyPublisher body() {
        return body;
    }

    boolean lacksKey() {
        return !method.equals("GET") && !method.equals("HEAD") && !headers.containsKey(KEY_HEADER);
    }

    @Override
    public String toString() {
        return method + " " + target;
    }
}
