package dev.voxelyard.service.inventories;

import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.service.access.Role;
import dev.voxelyard.service.players.PlayerCalls;
import dev.voxelyard.service.socket.SocketMethod;
import dev.voxelyard.service.socket.SocketMethods;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The socket twins of {@link PlayerItemController}'s routes. */
@Component
class PlayerItemMethods implements SocketMethods {
    private final PlayerInventories inventories;

    PlayerItemMethods(PlayerInventories inventories) {
        this.inventories = inventories;
    }

    @Override
    public List<SocketMethod<?>> methods() {
        return List.of(
                new SocketMethod<>(
                        "player.setSlots",
                        Role.BUILDER,
                        SlotsOf.class,
                        (call, set) ->
                                inventories.setSlots(call.world(), PlayerCalls.idOf(call, set.id()), set.slots())),
                new SocketMethod<>(
                        "player.moveItems",
                        Role.BUILDER,
                        MoveOf.class,
                        (call, move) -> inventories.move(
                                call.world(), PlayerCalls.idOf(call, move.id()), move.from(), move.to(), move.count())),
                new SocketMethod<>(
                        "hud.get",
                        Role.BUILDER,
                        Whose.class,
                        (call, whose) -> inventories.hud(call.world(), PlayerCalls.idOf(call, whose.id()))),
                new SocketMethod<>(
                        "hud.open",
                        Role.BUILDER,
                        OpenFor.class,
                        (call, open) ->
                                inventories.open(call.world(), PlayerCalls.idOf(call, open.id()), open.block())),
                new SocketMethod<>(
                        "hud.close",
                        Role.BUILDER,
                        Whose.class,
                        (call, whose) -> inventories.close(call.world(), PlayerCalls.idOf(call, whose.id()))));
    }

    record SlotsOf(@Nullable Long id, List<SlotEdit> slots) {}

    record MoveOf(
            @Nullable Long id,
            PlayerInventories.Place from,
            PlayerInventories.Place to,
            @Nullable Integer count) {}

    record Whose(@Nullable Long id) {}

    record OpenFor(@Nullable Long id, @Nullable Pos block) {}
}
