package dev.voxelyard.protocol.client;

import dev.voxelyard.engine.space.Pos;
import org.jspecify.annotations.Nullable;

/**
 * The routes below one path.
 *
 * @param key the idempotency key that the caller chose for its write
 */
record Routes(Transport transport, String base, @Nullable String key) {
    Routes below(String path) {
        return new Routes(transport, base + path, key);
    }

    Routes cell(Pos pos) {
        return below("/blocks/" + pos.x() + "/" + pos.y() + "/" + pos.z());
    }

    Routes withKey(String chosen) {
        return new Routes(transport, base, chosen);
    }

    RestRequest request(String method, String path) {
        return RestRequest.of(method, base + path);
    }

    RestRequest query(String path) {
        return request("GET", path);
    }

    RestResponse send(RestRequest request) {
        return transport.send(key != null && request.lacksKey() ? request.idempotencyKey(key) : request);
    }

    <T> T get(String path, Class<T> reply) {
        return send(query(path)).as(reply);
    }

    <T> T post(String path, Object body, Class<T> reply) {
        return send(request("POST", path).json(body)).as(reply);
    }

    <T> T patch(String path, Object body, Class<T> reply) {
        return send(request("PATCH", path).json(body)).as(reply);
    }

    void delete(String path) {
        send(request("DELETE", path));
    }

    <T> Pages<T> list(RestRequest request, Class<T> item) {
        return new Pages<>(transport, request, item, null);
    }

    <T> Pages<T> list(String path, Class<T> item) {
        return list(query(path), item);
    }
}
