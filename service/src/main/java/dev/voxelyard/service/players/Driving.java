package dev.voxelyard.service.players;

import dev.voxelyard.engine.block.ItemDefinition;
import dev.voxelyard.engine.player.ActionResult;
import dev.voxelyard.engine.player.Actions;
import dev.voxelyard.engine.player.Player;
import dev.voxelyard.engine.player.Players;
import dev.voxelyard.engine.player.Steering;
import dev.voxelyard.engine.player.Target;
import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.Vec3;
import dev.voxelyard.service.api.ApiException;
import dev.voxelyard.service.api.ErrorCode;
import dev.voxelyard.service.api.NearestNames;
import dev.voxelyard.service.api.Reply;
import dev.voxelyard.service.api.Text;
import dev.voxelyard.service.host.Operation;
import dev.voxelyard.service.worlds.WorldCall;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Players' moves and actions. */
@Component
final class Driving {
    /** How far towards its goal the world is loaded for a move: as far as flight gets on the time that can be saved. */
    private static final int LOADED_WAY = 128;
    /** Half of the widest body that is loaded for. */
    private static final int BODY_MARGIN = 2;

    private final PlayerCalls calls;
    private final PlayerValues values;

    Driving(PlayerCalls calls, PlayerValues values) {
        this.calls = calls;
        this.values = values;
    }

    CompletableFuture<Reply<PlayerReplies.Moved>> move(WorldCall call, long id, PlayerRequests.Move request) {
        Steering wanted = values.steering(request);
        return calls.write(
                call,
                id,
                200,
                player -> way(player.pos(), Objects.requireNonNullElse(wanted.pos(), player.pos())),
                (world, player) -> {
                    Players players = Players.of(world);
                    boolean corrected = players.moves().move(id, wanted, request.teleports());
                    Player moved = players.get(id);
                    return new PlayerReplies.Moved(
                            PlayerView.numbers(moved.pos()),
                            corrected,
                            moved.stance().grounded(),
                            moved.teleports());
                },
                outcome -> outcome.value());
    }

    CompletableFuture<Reply<PlayerReplies.Acted>> use(WorldCall call, long id, PlayerRequests.Click request) {
        return act(call, id, request, (actions, target) -> actions.use(id, target));
    }

    CompletableFuture<Reply<PlayerReplies.Acted>> attack(WorldCall call, long id, PlayerRequests.Click request) {
        return act(call, id, request, (actions, target) -> actions.attack(id, target));
    }

    CompletableFuture<Reply<PlayerReplies.Acted>> hit(WorldCall call, long id, PlayerRequests.Break request) {
        return act(call, id, request, (actions, target) -> {
            if (Boolean.TRUE.equals(request.stop())) {
                actions.stopBreaking(id);
                return ActionResult.none("It has stopped");
            }
            return actions.hit(id, target);
        });
    }

    CompletableFuture<Reply<PlayerReplies.Acted>> pick(WorldCall call, long id, PlayerRequests.Pick request) {
        String item = request.item();
        if (item == null) {
            return act(call, id, request, (actions, target) -> actions.pick(id, target));
        }
        return act(call, id, request, (actions, target) -> {
            requireItem(call, item);
            return actions.pick(id, item, request.slot() != null);
        });
    }

    private CompletableFuture<Reply<PlayerReplies.Acted>> act(
            WorldCall call,
            long id,
            PlayerRequests.Aim request,
            BiFunction<Actions, @Nullable Target, ActionResult> action) {
        Function<Player, Steering> aim = values.steering(request);
        return calls.write(
                call,
                id,
                (world, player) -> {
                    Actions actions = Players.of(world).actions();
                    return actions.perform(id, aim.apply(player), () -> {
                        Target target = actions.aim(id);
                        return new Done(action.apply(actions, target), target);
                    });
                },
                outcome -> PlayerReplies.Acted.of(
                        outcome.value().result(), outcome.value().target(), outcome));
    }

    private static void requireItem(WorldCall call, String item) {
        List<String> names = call.blocks().catalog().items().stream()
                .map(ItemDefinition::name)
                .toList();
        if (!names.contains(item)) {
            throw new ApiException(
                    ErrorCode.UNKNOWN_ITEM,
                    "The world has no item " + Text.quote(item) + "." + NearestNames.hint(item, names));
        }
    }

    private static LongSet way(Vec3 from, Vec3 goal) {
        Vec3 move = goal.along(from, -1);
        Vec3 end = move.length() > LOADED_WAY ? from.along(move.normalised(), LOADED_WAY) : goal;
        return Operation.columnsOf(
                CellBox.of(Player.cellOf(from), Player.cellOf(end)).grown(BODY_MARGIN));
    }

    private record Done(ActionResult result, @Nullable Target target) {}
}
