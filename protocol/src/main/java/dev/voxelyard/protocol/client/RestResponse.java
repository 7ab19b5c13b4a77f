package dev.voxelyard.protocol.client;

import java.net.http.HttpHeaders;
import java.util.Optional;
import tools.jackson.databind.JsonNode;

/** A successful reply, read to its end. */
public final class RestResponse {
    private final int status;
    private final HttpHeaders headers;
    private final byte[] body;

    RestResponse(int status, HttpHeaders headers, byte[] body) {
        this.status = status;
        this.headers = headers;
        this.body = body;
    }

    public int status() {
        return status;
    }

    public Optional<String> header(String name) {
        return headers.firstValue(name);
    }

    public byte[] bytes() {
        return body;
    }

    public JsonNode json() {
        return as(JsonNode.class);
    }

    public <T> T as(Class<T> type) {
        return ClientJson.reading(() -> ClientJson.MAPPER.readValue(body, type));
    }
}
