package dev.voxelyard.service.socket;

import dev.voxelyard.service.access.Caller;
import dev.voxelyard.service.access.Rates;
import dev.voxelyard.service.api.ApiException;
import dev.voxelyard.service.api.ErrorCode;
import dev.voxelyard.service.api.IdempotencyKey;
import dev.voxelyard.service.api.Json;
import dev.voxelyard.service.api.NearestNames;
import dev.voxelyard.service.api.Problem;
import dev.voxelyard.service.api.Problems;
import dev.voxelyard.service.api.Text;
import dev.voxelyard.service.host.WorldHost;
import dev.voxelyard.service.worlds.WorldCalls;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** Reads JSON-RPC 2.0 messages, starts their methods, and queues the replies as they come. */
@Component
public final class Dispatcher {
    private static final int PARSE_ERROR = -32700;
    private static final int INVALID_REQUEST = -32600;
    private static final int METHOD_NOT_FOUND = -32601;
    private static final int INVALID_PARAMS = -32602;
    private static final int MAX_BATCH = 1000;

    private final Map<String, SocketMethod<?>> methods = new TreeMap<>();
    private final WorldCalls calls;
    private final JsonMapper mapper;
    private final Problems problems;
    private final Rates rates;

    Dispatcher(List<SocketMethods> providers, WorldCalls calls, Json json, Problems problems, Rates rates) {
        this.calls = calls;
        this.mapper = json.mapper();
        this.problems = problems;
        this.rates = rates;
        for (SocketMethods provider : providers) {
            for (SocketMethod<?> method : provider.methods()) {
                if (methods.put(method.name(), method) != null) {
                    throw new IllegalStateException("Two socket methods are named " + method.name());
                }
            }
        }
    }

    /** Every method, by name. */
    public Map<String, SocketMethod<?>> methods() {
        return Collections.unmodifiableMap(methods);
    }

    /** Handles one text message, and runs {@code done} once its reply, if it has one, is on its way. */
    void dispatch(Connection connection, String text, Runnable done) {
        JsonNode message;
        try {
            message = mapper.readTree(text);
        } catch (JacksonException e) {
            connection.send(Message.failure(null, PARSE_ERROR, problems.of(e)), 0, done);
            return;
        }
        boolean isBatch = message.isArray() && !message.isEmpty() && message.size() <= MAX_BATCH;
        List<CompletableFuture<Answer>> answers = new ArrayList<>();
        for (JsonNode request : isBatch ? message : List.of(message)) {
            answers.add(start(connection, request));
        }
        var unused = CompletableFuture.allOf(answers.toArray(CompletableFuture<?>[]::new))
                .thenRun(() -> reply(
                        connection,
                        answers.stream().map(CompletableFuture::join).toList(),
                        isBatch,
                        done));
    }

    /** Answers a message that could not be taken in at all. */
    void refuse(Connection connection, ApiException refusal) {
        connection.send(Message.failure(null, refusal.code().status(), problems.of(refusal)), 0, () -> {});
    }

    private static void reply(Connection connection, List<Answer> answers, boolean isBatch, Runnable done) {
        List<Message> replies =
                answers.stream().map(Answer::reply).filter(Objects::nonNull).toList();
        long bytes = 0;
        for (Message reply : replies) {
            if (reply instanceof Message.Success success) {
                bytes += success.result() instanceof Bulky bulky ? bulky.heldBytes() : 0;
            }
        }
        if (replies.isEmpty()) {
            done.run();
        } else {
            connection.send(isBatch ? replies : replies.get(0), bytes, done);
        }
        answers.forEach(answer -> answer.afterReply().run());
    }

    private CompletableFuture<Answer> start(Connection connection, JsonNode request) {
        JsonNode id = request.get("id");
        if (id != null && !id.isString() && !id.isNumber() && !id.isNull()) {
            return invalid(null, "'id' must be a string or a number.");
        }
        if (!request.path("jsonrpc").asString("").equals(Message.VERSION)
                || !request.path("method").isString()) {
            return invalid(
                    id,
                    "A request is an object with \"jsonrpc\": \"2.0\" and a 'method'; a batch holds 1 to " + MAX_BATCH
                            + " of them.");
        }
        String name = request.get("method").asString();
        try {
            SocketMethod<?> method = methods.get(name);
            if (id != null || method == null || !method.isFlowControl()) {
                rates.chargeRequest(connection.caller());
            }
            if (method == null) {
                Problem problem = problems.of(new ApiException(
                        ErrorCode.NOT_FOUND,
                        "There is no method " + Text.quote(name) + "." + NearestNames.hint(name, methods.keySet())));
                return CompletableFuture.completedFuture(failed(id, METHOD_NOT_FOUND, problem));
            }
            return run(connection, id, method, request.path("params"));
        } catch (RuntimeException e) {
            return CompletableFuture.completedFuture(failed(id, e));
        }
    }

    private <P> CompletableFuture<Answer> run(
            Connection connection, @Nullable JsonNode id, SocketMethod<P> method, JsonNode given) {
        if (!given.isObject() && !given.isMissingNode()) {
            throw new ApiException(ErrorCode.MALFORMED, "'params' must be an object of named parameters.");
        }
        ObjectNode params = given instanceof ObjectNode object ? object : mapper.createObjectNode();
        JsonNode keyNode = params.remove("idempotencyKey");
        if (keyNode != null && !keyNode.isString() && !keyNode.isNull()) {
            throw new ApiException(ErrorCode.MALFORMED, "'idempotencyKey' must be a string.");
        }
        Caller caller = connection.caller();
        WorldHost host = connection.host();
        IdempotencyKey key = IdempotencyKey.ofCall(
                caller.tokenId(),
                keyNode == null || keyNode.isNull() ? null : keyNode.asString(),
                host.stored().settings().name(),
                method.name(),
                params);
        SocketCall call = new SocketCall(connection, calls.inLane(host, caller, method.role(), key, connection.lane()));
        return method.handler()
                .apply(call, mapper.treeToValue(params, method.params()))
                .handle((result, failure) -> failure != null
                        ? failed(id, failure)
                        : new Answer(id == null ? null : Message.success(id, result), call::replied));
    }

    private CompletableFuture<Answer> invalid(@Nullable JsonNode id, String detail) {
        Problem problem = problems.of(new ApiException(ErrorCode.MALFORMED, detail));
        return CompletableFuture.completedFuture(new Answer(Message.failure(id, INVALID_REQUEST, problem), () -> {}));
    }

    private Answer failed(@Nullable JsonNode id, Throwable failure) {
        Problem problem = problems.of(failure);
        return failed(id, problem.status() == 400 ? INVALID_PARAMS : problem.status(), problem);
    }

    private static Answer failed(@Nullable JsonNode id, int code, Problem problem) {
        return new Answer(id == null ? null : Message.failure(id, code, problem), () -> {});
    }

    /** A request without an id gets no reply. */
    private record Answer(@Nullable Message reply, Runnable afterReply) {}
}
