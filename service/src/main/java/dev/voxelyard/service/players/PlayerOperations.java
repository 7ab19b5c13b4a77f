package dev.voxelyard.service.players;

import dev.voxelyard.engine.player.Player;
import dev.voxelyard.engine.player.PlayerReport;
import dev.voxelyard.engine.player.Players;
import dev.voxelyard.engine.player.Profile;
import dev.voxelyard.engine.player.Steering;
import dev.voxelyard.engine.player.Trait;
import dev.voxelyard.engine.space.Vec3;
import dev.voxelyard.service.access.Caller;
import dev.voxelyard.service.api.ApiException;
import dev.voxelyard.service.api.ErrorCode;
import dev.voxelyard.service.api.Page;
import dev.voxelyard.service.api.Paging;
import dev.voxelyard.service.api.Reply;
import dev.voxelyard.service.host.Outcome;
import dev.voxelyard.service.socket.SocketMethod;
import dev.voxelyard.service.worlds.WorldCall;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Lists, makes, reads, changes, joins and deletes players. */
@Component
final class PlayerOperations {
    private final PlayerCalls calls;
    private final PlayerHubs hubs;
    private final PlayerValues values;

    PlayerOperations(PlayerCalls calls, PlayerHubs hubs, PlayerValues values) {
        this.calls = calls;
        this.hubs = hubs;
        this.values = values;
    }

    /** It loads nothing, so a player among unloaded columns shows no target. */
    CompletableFuture<Page<PlayerView>> list(WorldCall call, Paging paging) {
        long after = paging.afterNumber(-1);
        return call.run(
                        LongSet.of(),
                        world -> Players.of(world).all().stream()
                                .filter(player -> player.id() > after)
                                .limit(paging.fetchSize())
                                .map(player -> Players.of(world).report(player.id()))
                                .toList())
                .thenApply(read -> paging.page(
                                read.value(),
                                report -> Long.toString(report.player().id()))
                        .map(report -> PlayerView.of(call, report, read.revision())));
    }

    CompletableFuture<PlayerView> get(WorldCall call, long id) {
        return hubs.locate(call, id)
                .thenCompose(player -> call.run(
                        PlayerCalls.inReach(player),
                        world -> Players.of(world)
                                .report(PlayerAccess.existing(world, id).id())))
                .thenApply(read -> view(call, read));
    }

    CompletableFuture<Reply<PlayerView>> create(WorldCall call, PlayerRequests.Settings request) {
        return call.write(201, () -> {
            String name = request.name();
            if (name == null || request.id() != null) {
                throw new ApiException(
                        ErrorCode.MALFORMED,
                        name == null ? "A new player needs a 'name'." : "The world chooses a new player's 'id'.");
            }
            UnaryOperator<Profile> profile = values.profile(request);
            Steering steering = values.steering(request);
            return new WorldCall.Write<PlayerReport, PlayerView>(
                    aroundStart(call, steering.pos()),
                    world -> calls.withinLimits(() -> {
                        Players players = Players.of(world);
                        Player player = players.create(
                                players.nextId(), name, call.caller().tokenId(), steering.pos());
                        return apply(players, player, profile, steering.withPos(null));
                    }),
                    outcome -> view(call, outcome));
        });
    }

    CompletableFuture<Reply<PlayerView>> update(WorldCall call, long id, PlayerRequests.Settings request) {
        UnaryOperator<Profile> profile = values.profile(request);
        Steering steering = values.steering(request);
        return calls.write(
                call,
                id,
                200,
                player -> PlayerCalls.around(
                        Player.cellOf(Objects.requireNonNullElse(steering.pos(), player.pos())),
                        profile.apply(player.profile()).reach()),
                (world, player) -> apply(Players.of(world), player, profile, steering),
                outcome -> view(call, outcome));
    }

    CompletableFuture<Reply<SocketMethod.Empty>> delete(WorldCall call, long id) {
        return calls.write(
                call,
                id,
                204,
                PlayerCalls::inReach,
                (world, player) -> {
                    Players.of(world).delete(id);
                    return new SocketMethod.Empty();
                },
                outcome -> outcome.value());
    }

    /** It takes no idempotency key, since a repeat must join again, and makes no second player. */
    CompletableFuture<PlayerView> join(WorldCall call, Seat seat, PlayerRequests.Join request) {
        Long id = request.id();
        if (id != null && request.name() != null) {
            throw new ApiException(ErrorCode.INVALID_VALUE, "Give 'id' or 'name', not both.");
        }
        String name = request.name() == null ? defaultName(call.caller()) : PlayerValues.name(request.name());
        return call.run(
                        id == null ? aroundStart(call, null) : LongSet.of(),
                        world -> calls.withinLimits(() -> {
                            Players players = Players.of(world);
                            Player player =
                                    id == null ? own(call, players, name) : PlayerAccess.driven(call, world, id);
                            seat.take(players, player.id());
                            return players.report(player.id());
                        }))
                .thenApply(outcome -> view(call, outcome));
    }

    CompletableFuture<SocketMethod.Empty> leave(WorldCall call, Seat seat) {
        return call.run(LongSet.of(), world -> {
                    seat.leave(Players.of(world));
                    return new SocketMethod.Empty();
                })
                .thenApply(outcome -> outcome.value());
    }

    private static PlayerReport apply(
            Players players, Player player, UnaryOperator<Profile> change, Steering steering) {
        Profile profile = change.apply(player.profile());
        players.set(player.id(), steering);
        players.setProfile(player.id(), profile);
        if (!profile.has(Trait.SUSPENDED)) {
            players.presence().drive(player.id());
        }
        return players.report(player.id());
    }

    private static Player own(WorldCall call, Players players, String name) {
        String token = call.caller().tokenId();
        return players.all().stream()
                .filter(player ->
                        player.owner().equals(token) && player.profile().name().equals(name))
                .findFirst()
                .orElseGet(() -> players.create(players.nextId(), name, token, null));
    }

    private static String defaultName(Caller caller) {
        return caller.name()
                .codePoints()
                .limit(Profile.MAX_NAME_LENGTH)
                .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                .toString();
    }

    private static LongSet aroundStart(WorldCall call, @Nullable Vec3 pos) {
        return PlayerCalls.around(pos == null ? call.host().generator().spawn() : Player.cellOf(pos), 0);
    }

    private static PlayerView view(WorldCall call, Outcome<PlayerReport> outcome) {
        return PlayerView.of(call, outcome.value(), outcome.revision());
    }
}
