package dev.voxelyard.service.socket;

import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.service.access.Role;
import dev.voxelyard.service.api.ApiException;
import dev.voxelyard.service.api.ErrorCode;
import dev.voxelyard.service.api.Limits;
import dev.voxelyard.service.api.Revisions;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** {@code subscribe} and {@code unsubscribe}. */
@Component
final class SubscriptionMethods implements SocketMethods {
    private final Limits limits;

    SubscriptionMethods(Limits limits) {
        this.limits = limits;
    }

    @Override
    public List<SocketMethod<?>> methods() {
        return List.of(
                new SocketMethod<>("subscribe", Role.VIEWER, Subscribe.class, this::subscribe),
                new SocketMethod<>("unsubscribe", Role.VIEWER, Unsubscribe.class, SubscriptionMethods::unsubscribe));
    }

    private CompletableFuture<Subscribed> subscribe(SocketCall call, Subscribe request) {
        limits.checkPosition(request.from());
        limits.checkPosition(request.to());
        Long since = request.since();
        if (since != null && since >= 0) {
            Revisions.requireKeptSince(call.connection().host().store(), since);
        }
        Subscriptions all = subscriptions(call);
        Subscription subscription = all.add(CellBox.of(request.from(), request.to()));
        return call.connection()
                .host()
                .watch(subscription, call.world().origin())
                .thenApply(watching -> {
                    long current = watching.revision();
                    if (since != null) {
                        Revisions.requireReached("since", since, current);
                    }
                    call.afterReply(() -> subscription.start(since == null ? current : since, current));
                    return new Subscribed(subscription.id(), current);
                })
                .whenComplete((subscribed, failure) -> {
                    if (failure != null) {
                        all.remove(subscription.id());
                    }
                });
    }

    private static CompletableFuture<SocketMethod.Empty> unsubscribe(SocketCall call, Unsubscribe request) {
        if (!subscriptions(call).remove(request.subscription())) {
            throw new ApiException(
                    ErrorCode.NOT_FOUND, "This connection has no subscription " + request.subscription() + ".");
        }
        return CompletableFuture.completedFuture(new SocketMethod.Empty());
    }

    private static Subscriptions subscriptions(SocketCall call) {
        Connection connection = call.connection();
        return connection.attachment(
                Subscriptions.class,
                () -> new Subscriptions(
                        connection, connection.host().hold(call.world().origin().newTerrain())));
    }

    record Subscribe(Pos from, Pos to, @Nullable Long since) {}

    record Subscribed(int subscription, long revision) {}

    record Unsubscribe(int subscription) {}
}
