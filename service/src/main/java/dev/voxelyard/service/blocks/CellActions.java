package dev.voxelyard.service.blocks;

import dev.voxelyard.engine.player.ActionResult;
import dev.voxelyard.engine.player.Players;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.world.PlayerActions;
import dev.voxelyard.service.api.Reply;
import dev.voxelyard.service.players.PlayerCalls;
import dev.voxelyard.service.worlds.WorldCall;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Placing, breaking and using a cell: by nobody, or by a player, whose reach and inventory then apply. */
@Component
final class CellActions {
    private final PlayerCalls players;

    CellActions(PlayerCalls players) {
        this.players = players;
    }

    CompletableFuture<Reply<Written>> place(WorldCall call, Pos pos, Requests.PlaceBlock request) {
        Long id = request.player();
        if (id == null) {
            return CellOperations.place(call, pos, request);
        }
        call.checked(pos);
        return players.act(
                call,
                id,
                (world, player) -> {
                    int cell = CellOperations.turned(
                            call, request, player.stance().gaze().direction());
                    PlayerActions.requireAttachable(world, pos, CellOperations.face(request.face()));
                    Players.of(world).actions().placeAt(id, pos, cell);
                    return true;
                },
                outcome -> Written.listing(outcome, null));
    }

    CompletableFuture<Reply<Written>> destruct(WorldCall call, Pos pos, @Nullable Long id) {
        if (id == null) {
            return CellOperations.destruct(call, pos);
        }
        call.checked(pos);
        return players.act(
                call,
                id,
                (world, player) -> Players.of(world).actions().hitAt(id, pos),
                outcome -> Written.listing(outcome, outcome.value().kind() == ActionResult.Kind.HANDLED ? true : null)
                        .withRemaining(outcome.value().remaining()));
    }

    CompletableFuture<Reply<Written>> interact(WorldCall call, Pos pos, @Nullable Long id) {
        if (id == null) {
            return CellOperations.interact(call, pos);
        }
        call.checked(pos);
        return players.act(
                call,
                id,
                (world, player) -> Players.of(world).actions().interactAt(id, pos),
                outcome -> Written.listing(outcome, outcome.value()));
    }
}
