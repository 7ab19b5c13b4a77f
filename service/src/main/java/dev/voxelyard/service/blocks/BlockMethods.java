package dev.voxelyard.service.blocks;

import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.service.access.Role;
import dev.voxelyard.service.api.Paging;
import dev.voxelyard.service.socket.SocketMethod;
import dev.voxelyard.service.socket.SocketMethods;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import tools.jackson.databind.JsonNode;

/** The block API's twins on the WebSocket. */
@Component
final class BlockMethods implements SocketMethods {
    private final AreaOperations areas;
    private final BatchOperation batches;
    private final RaycastOperation rays;
    private final FieldSearch fields;
    private final CellActions actions;

    BlockMethods(
            AreaOperations areas,
            BatchOperation batches,
            RaycastOperation rays,
            FieldSearch fields,
            CellActions actions) {
        this.areas = areas;
        this.batches = batches;
        this.rays = rays;
        this.fields = fields;
        this.actions = actions;
    }

    @Override
    public List<SocketMethod<?>> methods() {
        return List.of(
                new SocketMethod<>(
                        "block.get",
                        Role.VIEWER,
                        GetCell.class,
                        (call, get) -> areas.read(call.world(), get.pos(), get.at())),
                new SocketMethod<>(
                        "block.set",
                        Role.BUILDER,
                        SetAt.class,
                        (call, set) -> CellOperations.set(call.world(), set.pos(), set, set.fields())),
                new SocketMethod<>(
                        "block.setFields",
                        Role.BUILDER,
                        FieldsAt.class,
                        (call, set) -> CellOperations.setFields(call.world(), set.pos(), set.fields())),
                new SocketMethod<>(
                        "block.place",
                        Role.BUILDER,
                        PlaceAt.class,
                        (call, place) -> actions.place(
                                call.world(),
                                place.pos(),
                                new Requests.PlaceBlock(
                                        place.block(), place.rotation(), place.face(), place.player()))),
                new SocketMethod<>(
                        "block.destruct",
                        Role.BUILDER,
                        ActAt.class,
                        (call, at) -> actions.destruct(call.world(), at.pos(), at.player())),
                new SocketMethod<>(
                        "block.interact",
                        Role.BUILDER,
                        ActAt.class,
                        (call, at) -> actions.interact(call.world(), at.pos(), at.player())),
                new SocketMethod<>(
                        "block.raycast",
                        Role.VIEWER,
                        Requests.CastRay.class,
                        (call, ray) -> rays.cast(call.world(), ray)),
                new SocketMethod<>(
                        "blocks.get",
                        Role.VIEWER,
                        GetBox.class,
                        (call, get) -> areas.read(call.world(), CellBox.of(get.from(), get.to()), get.at())),
                new SocketMethod<>(
                        "edits.apply",
                        Role.BUILDER,
                        Requests.ApplyEdits.class,
                        (call, edits) -> batches.apply(call.world(), edits)),
                new SocketMethod<>(
                        "heightmap.get",
                        Role.VIEWER,
                        Area.class,
                        (call, area) -> areas.heightmap(call.world(), area.from(), area.to())),
                new SocketMethod<>(
                        "fields.search",
                        Role.VIEWER,
                        Search.class,
                        (call, search) -> fields.search(
                                call.world(),
                                search.block(),
                                search.field(),
                                search.text(),
                                Paging.of(search.limit(), search.cursor()))),
                new SocketMethod<>(
                        "blockTypes.list",
                        Role.VIEWER,
                        Types.class,
                        (call, types) -> CompletableFuture.completedFuture(BlockTypeView.list(
                                call.world().blocks(),
                                types.pack(),
                                types.name(),
                                types.category(),
                                Paging.of(types.limit(), types.cursor())))));
    }

    record GetCell(Pos pos, @Nullable Long at) {}

    record GetBox(Pos from, Pos to, @Nullable Long at) {}

    record ActAt(Pos pos, @Nullable Long player) {}

    record SetAt(
            Pos pos,
            String block,
            @Nullable Integer state,
            @Nullable Integer rotation,
            @Nullable Integer userBits,
            @Nullable Integer variant,
            @Nullable Map<String, Object> fields)
            implements BlockSpec {}

    record FieldsAt(Pos pos, Map<String, Object> fields) {}

    record PlaceAt(
            Pos pos,
            String block,
            @Nullable Integer rotation,
            @Nullable Pos face,
            @Nullable Long player) {}

    record Area(List<Integer> from, List<Integer> to) {}

    record Search(
            String block,
            String field,
            JsonNode equals,
            @Nullable Integer limit,
            @Nullable String cursor) {
        String text() {
            return equals.isString() ? equals.asString() : equals.toString();
        }
    }

    record Types(
            @Nullable String pack,
            @Nullable String name,
            @Nullable String category,
            @Nullable Integer limit,
            @Nullable String cursor) {}
}
