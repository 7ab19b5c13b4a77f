package dev.voxelyard.service.socket;

import dev.voxelyard.service.access.Role;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;

/**
 * One JSON-RPC method.
 *
 * @param role what the caller needs on the world
 * @param params what the named parameters, less {@code idempotencyKey}, are read into
 * @param handler is called in the order that the calls came, one at a time for a connection
 * @param isFlowControl whether it is cheap and comes often by design, so that it is not counted against a rate when
 *     it is sent without an id
 */
public record SocketMethod<P>(
        String name,
        Role role,
        Class<P> params,
        BiFunction<SocketCall, P, CompletableFuture<?>> handler,
        boolean isFlowControl) {
    public SocketMethod(
            String name, Role role, Class<P> params, BiFunction<SocketCall, P, CompletableFuture<?>> handler) {
        this(name, role, params, handler, false);
    }

    /** The parameters of a method that takes none, and the result of one that gives nothing. */
    public record Empty() {}
}
