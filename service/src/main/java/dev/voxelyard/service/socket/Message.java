package dev.voxelyard.service.socket;

import dev.voxelyard.service.api.Problem;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** What the server sends in JSON-RPC 2.0. */
sealed interface Message {
    String VERSION = "2.0";

    static Message notification(String method, Object params) {
        return new Notification(VERSION, method, params);
    }

    static Message success(JsonNode id, @Nullable Object result) {
        return new Success(VERSION, id, result);
    }

    /** {@code code} is one of JSON-RPC's own, or else the problem's HTTP status. */
    static Message failure(@Nullable JsonNode id, int code, Problem problem) {
        return new Failure(VERSION, id, new Fault(code, problem.detail(), problem));
    }

    record Notification(String jsonrpc, String method, Object params) implements Message {}

    record Success(String jsonrpc, JsonNode id, @Nullable Object result) implements Message {}

    record Failure(String jsonrpc, @Nullable JsonNode id, Fault error) implements Message {}

    record Fault(int code, String message, Problem data) {}
}
