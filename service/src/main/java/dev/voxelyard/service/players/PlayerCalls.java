package dev.voxelyard.service.players;

import dev.voxelyard.engine.player.Player;
import dev.voxelyard.engine.player.Players;
import dev.voxelyard.engine.player.Steering;
import dev.voxelyard.engine.player.TooManyPlayers;
import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.world.BlockEvents;
import dev.voxelyard.engine.world.World;
import dev.voxelyard.service.api.ApiException;
import dev.voxelyard.service.api.ErrorCode;
import dev.voxelyard.service.api.Limit;
import dev.voxelyard.service.api.Limits;
import dev.voxelyard.service.api.Reply;
import dev.voxelyard.service.host.Operation;
import dev.voxelyard.service.host.Outcome;
import dev.voxelyard.service.socket.Connection;
import dev.voxelyard.service.socket.SocketCall;
import dev.voxelyard.service.worlds.WorldCall;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Makes writes on behalf of a player: with the caller's right to it checked, and its surroundings loaded. */
@Component
public final class PlayerCalls {
    /** How far beyond what a player can touch the world is loaded, for the scripts that it may run. */
    private static final int SCRIPT_REACH = 16;
    /** A longer reach than this meets only the columns that are loaded anyway. */
    private static final int LOADED_REACH = 64;

    private final PlayerHubs hubs;
    private final Limits limits;

    PlayerCalls(PlayerHubs hubs, Limits limits) {
        this.hubs = hubs;
        this.limits = limits;
    }

    /** The player that a socket has joined, or {@link BlockEvents#NO_PLAYER}. It throws once the socket is closed. */
    public static long joinedBy(Connection connection) {
        return Seat.of(connection).player();
    }

    /** The player that a socket call means: the one that it names, or else the one that its socket has joined. */
    public static long idOf(SocketCall call, @Nullable Long id) {
        long meant = id != null ? id : joinedBy(call.connection());
        if (id == null && meant == BlockEvents.NO_PLAYER) {
            throw new ApiException(
                    ErrorCode.MALFORMED, "The call needs a player's 'id', since this socket has joined none.");
        }
        return meant;
    }

    /**
     * Makes a write with all that a player can reach loaded.
     *
     * @param body runs on the writer, with the player as it is by then
     */
    public <T, R> CompletableFuture<Reply<R>> write(
            WorldCall call, long id, BiFunction<World, Player, T> body, Function<Outcome<T>, R> reply) {
        int beyond = Math.max(0, call.blocks().reach() - SCRIPT_REACH);
        return write(
                call, id, 200, player -> around(player.cell(), player.profile().reach() + beyond), body, reply);
    }

    /** As {@link #write}, for an action of the player's own: it is present, and scripts see it as the one who acts. */
    public <T, R> CompletableFuture<Reply<R>> act(
            WorldCall call, long id, BiFunction<World, Player, T> action, Function<Outcome<T>, R> reply) {
        return write(
                call,
                id,
                (world, player) -> {
                    Players players = Players.of(world);
                    return players.actions().perform(id, Steering.NONE, () -> action.apply(world, players.get(id)));
                },
                reply);
    }

    <T, R> CompletableFuture<Reply<R>> write(
            WorldCall call,
            long id,
            int status,
            Function<Player, LongSet> columns,
            BiFunction<World, Player, T> body,
            Function<Outcome<T>, R> reply) {
        return call.writeInSteps(
                status,
                () -> hubs.locate(call, id)
                        .thenApply(player -> new WorldCall.Write<>(
                                columns.apply(PlayerAccess.requireDriver(call, player)),
                                world -> withinLimits(() -> body.apply(world, PlayerAccess.driven(call, world, id))),
                                reply)));
    }

    <T> T withinLimits(Supplier<T> work) {
        try {
            return work.get();
        } catch (TooManyPlayers e) {
            throw limits.exceeded(
                    e.ofPresent() ? Limit.PRESENT_PLAYERS : Limit.PLAYERS, Objects.requireNonNull(e.getMessage()));
        }
    }

    static LongSet inReach(Player player) {
        return around(player.cell(), player.profile().reach());
    }

    static LongSet around(Pos cell, double reach) {
        return Operation.columnsOf(CellBox.of(cell).grown((int) Math.min(reach, LOADED_REACH) + SCRIPT_REACH));
    }
}
