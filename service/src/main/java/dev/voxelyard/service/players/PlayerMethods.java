package dev.voxelyard.service.players;

import dev.voxelyard.service.access.Role;
import dev.voxelyard.service.api.Paging;
import dev.voxelyard.service.socket.SocketMethod;
import dev.voxelyard.service.socket.SocketMethods;
import dev.voxelyard.service.worlds.WorldCall;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The socket twins of the player routes, and joining. */
@Component
final class PlayerMethods implements SocketMethods {
    private final PlayerOperations players;
    private final Driving driving;

    PlayerMethods(PlayerOperations players, Driving driving) {
        this.players = players;
        this.driving = driving;
    }

    @Override
    public List<SocketMethod<?>> methods() {
        return List.of(
                new SocketMethod<>(
                        "players.list",
                        Role.VIEWER,
                        PlayerRequests.Listing.class,
                        (call, listing) -> players.list(call.world(), Paging.of(listing.limit(), listing.cursor()))),
                new SocketMethod<>(
                        "player.get",
                        Role.VIEWER,
                        PlayerRequests.Which.class,
                        (call, which) -> players.get(call.world(), PlayerCalls.idOf(call, which.id()))),
                new SocketMethod<>(
                        "player.create",
                        Role.BUILDER,
                        PlayerRequests.Settings.class,
                        (call, settings) -> players.create(call.world(), settings)),
                new SocketMethod<>(
                        "player.join",
                        Role.BUILDER,
                        PlayerRequests.Join.class,
                        (call, join) -> players.join(call.world(), Seat.of(call.connection()), join)),
                new SocketMethod<>(
                        "player.leave",
                        Role.BUILDER,
                        SocketMethod.Empty.class,
                        (call, none) -> players.leave(call.world(), Seat.of(call.connection()))),
                driven("player.update", PlayerRequests.Settings.class, PlayerRequests.Settings::id, players::update),
                driven(
                        "player.delete",
                        PlayerRequests.Which.class,
                        PlayerRequests.Which::id,
                        (call, id, which) -> players.delete(call, id)),
                driven("player.move", PlayerRequests.Move.class, PlayerRequests.Move::id, driving::move),
                driven("player.use", PlayerRequests.Click.class, PlayerRequests.Click::id, driving::use),
                driven("player.break", PlayerRequests.Break.class, PlayerRequests.Break::id, driving::hit),
                driven("player.pick", PlayerRequests.Pick.class, PlayerRequests.Pick::id, driving::pick),
                driven("player.attack", PlayerRequests.Click.class, PlayerRequests.Click::id, driving::attack));
    }

    private static <P> SocketMethod<P> driven(
            String name, Class<P> params, Function<P, @Nullable Long> id, Handler<P> handler) {
        return new SocketMethod<>(
                name,
                Role.BUILDER,
                params,
                (call, given) -> handler.handle(call.world(), PlayerCalls.idOf(call, id.apply(given)), given));
    }

    private interface Handler<P> {
        CompletableFuture<?> handle(WorldCall call, long id, P params);
    }
}
