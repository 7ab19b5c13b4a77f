package dev.voxelyard.service.inventories;

import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.service.access.Role;
import dev.voxelyard.service.api.Paging;
import dev.voxelyard.service.socket.SocketMethod;
import dev.voxelyard.service.socket.SocketMethods;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The socket twins of {@link ItemController}'s routes. */
@Component
class ItemMethods implements SocketMethods {
    @Override
    public List<SocketMethod<?>> methods() {
        return List.of(
                new SocketMethod<>(
                        "itemTypes.list",
                        Role.VIEWER,
                        Types.class,
                        (call, types) -> CompletableFuture.completedFuture(ItemTypeView.list(
                                call.world().blocks().catalog(),
                                types.pack(),
                                Paging.of(types.limit(), types.cursor())))),
                new SocketMethod<>(
                        "layout.get",
                        Role.VIEWER,
                        Named.class,
                        (call, named) ->
                                CompletableFuture.completedFuture(LayoutView.named(call.world(), named.layout()))),
                new SocketMethod<>(
                        "block.getInventory",
                        Role.VIEWER,
                        At.class,
                        (call, at) -> BlockInventories.get(call.world(), at.pos())),
                new SocketMethod<>(
                        "block.setSlots",
                        Role.BUILDER,
                        SlotsAt.class,
                        (call, set) -> BlockInventories.set(call.world(), set.pos(), set.slots())));
    }

    record Types(
            @Nullable String pack,
            @Nullable Integer limit,
            @Nullable String cursor) {}

    record Named(String layout) {}

    record At(Pos pos) {}

    record SlotsAt(Pos pos, List<SlotEdit> slots) {}
}
