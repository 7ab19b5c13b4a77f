package dev.voxelyard.service.entities;

import dev.voxelyard.content.text.Spelling;
import dev.voxelyard.engine.entity.Bounds;
import dev.voxelyard.engine.entity.Entities;
import dev.voxelyard.engine.entity.Entity;
import dev.voxelyard.engine.entity.EntityCatalog;
import dev.voxelyard.engine.entity.EntityDefinition;
import dev.voxelyard.engine.entity.EntityState;
import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.space.Vec3;
import dev.voxelyard.engine.world.World;
import dev.voxelyard.service.api.ApiException;
import dev.voxelyard.service.api.ErrorCode;
import dev.voxelyard.service.api.Limit;
import dev.voxelyard.service.api.Limits;
import dev.voxelyard.service.api.Page;
import dev.voxelyard.service.api.Paging;
import dev.voxelyard.service.api.Reply;
import dev.voxelyard.service.api.Text;
import dev.voxelyard.service.host.Operation;
import dev.voxelyard.service.host.Outcome;
import dev.voxelyard.service.socket.SocketMethod;
import dev.voxelyard.service.worlds.WorldCall;
import io.swagger.v3.oas.annotations.media.Schema;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The operations on entities. What a caller changes is stored with the change set, unlike what physics does. */
@Component
final class EntityOperations {
    /** How far around an entity the world is loaded for its scripts. */
    private static final int SCRIPT_REACH = 16;

    private final Limits limits;

    EntityOperations(Limits limits) {
        this.limits = limits;
    }

    Page<EntityView.EntityTypeView> types(WorldCall call, Paging paging) {
        return paging.slice(
                call.host().content().packs().entities().definitions().stream()
                        .map(EntityView.EntityTypeView::of)
                        .toList(),
                EntityView.EntityTypeView::name);
    }

    CompletableFuture<Page<EntityView>> list(
            WorldCall call, @Nullable String type, @Nullable Pos from, @Nullable Pos to, Paging paging) {
        if ((from == null) != (to == null)) {
            throw new ApiException(ErrorCode.MALFORMED, "A box needs both 'from' and 'to'.");
        }
        CellBox box = from == null || to == null ? null : CellBox.of(from, to);
        long after = paging.afterNumber(0);
        return call.run(
                        LongSet.of(),
                        world -> Entities.of(world).all().stream()
                                .map(Entity::state)
                                .filter(entity -> entity.id() > after)
                                .filter(entity -> type == null
                                        || entity.definition().name().equals(type))
                                .filter(entity -> box == null || contains(box, cellOf(entity.pos())))
                                .limit(paging.fetchSize())
                                .toList())
                .thenApplyAsync(found -> paging.page(
                        found.value().stream()
                                .map(entity -> EntityView.of(entity, found.revision()))
                                .toList(),
                        entity -> Long.toString(entity.id())));
    }

    CompletableFuture<EntityView> get(WorldCall call, long id) {
        return call.run(LongSet.of(), world -> existing(world, id).state()).thenApply(EntityOperations::view);
    }

    CompletableFuture<Reply<EntityWritten>> spawn(WorldCall call, Spawn request) {
        return call.write(201, () -> {
            Vec3 pos = position(call, request.pos());
            Vec3 velocity = request.velocity() == null ? null : Numbers.velocity(request.velocity());
            return new WorldCall.Write<Long, EntityWritten>(
                    around(pos),
                    world -> {
                        Entities entities = Entities.of(world);
                        limits.check(Limit.ENTITIES, entities.count() + 1L, "With this one, the world");
                        Entity entity =
                                entities.spawn(definition(entities.catalog(), request.type()), pos, request.args());
                        if (velocity != null) {
                            entity.setVelocity(velocity);
                        }
                        return entity.id();
                    },
                    EntityWritten::of);
        });
    }

    CompletableFuture<Reply<EntityView>> patch(WorldCall call, long id, EntityPatch patch) {
        return call.write(200, () -> {
            Vec3 pos = patch.pos() == null ? null : position(call, patch.pos());
            return new WorldCall.Write<EntityState, EntityView>(
                    LongSet.of(),
                    world -> {
                        Entity entity = changeable(call, world, id);
                        if (pos != null) {
                            entity.setPos(pos);
                        }
                        patch.applyTo(entity, Entities.of(world).catalog());
                        Entities.of(world).save(entity);
                        return entity.state();
                    },
                    EntityOperations::view);
        });
    }

    CompletableFuture<Reply<SocketMethod.Empty>> despawn(WorldCall call, long id) {
        return call.writeInSteps(
                204,
                () -> call.run(
                                LongSet.of(),
                                world -> changeable(call, world, id).pos())
                        .thenApply(found -> new WorldCall.Write<Long, SocketMethod.Empty>(
                                around(found.value()),
                                world -> {
                                    Entities.of(world).despawn(changeable(call, world, id));
                                    return id;
                                },
                                outcome -> new SocketMethod.Empty())));
    }

    private static EntityView view(Outcome<EntityState> outcome) {
        return EntityView.of(outcome.value(), outcome.revision());
    }

    private static Entity existing(World world, long id) {
        Entity entity = Entities.of(world).get(id);
        if (entity == null) {
            throw new ApiException(ErrorCode.NOT_FOUND, "This world has no entity " + id + ".");
        }
        return entity;
    }

    private static Entity changeable(WorldCall call, World world, long id) {
        Entity entity = existing(world, id);
        call.origin().confinement().require(CellBox.of(cellOf(entity.pos())));
        if (entity.owner().exists()) {
            throw new ApiException(
                    ErrorCode.CONFLICT,
                    "Entity " + id + " is the body of player " + entity.owner().player()
                            + ". Change the player instead.");
        }
        return entity;
    }

    private static EntityDefinition definition(EntityCatalog catalog, String type) {
        return catalog.definition(type)
                .orElseThrow(() -> new ApiException(
                        ErrorCode.UNKNOWN_ENTITY,
                        "No pack of this world defines the entity type " + Text.quote(type)
                                + Spelling.hint(
                                        type,
                                        catalog.definitions().stream()
                                                .map(EntityDefinition::name)
                                                .toList())));
    }

    /** It may lie above the world, from where it falls in, but not below. */
    private Vec3 position(WorldCall call, List<Double> numbers) {
        Vec3 pos = Numbers.vector("pos", numbers, -1e9, 1e9);
        Pos cell = cellOf(pos);
        call.origin().confinement().require(CellBox.of(cell));
        call.checked(new Pos(cell.x(), Math.min(cell.y(), call.host().height().maxY()), cell.z()));
        Numbers.within("pos", pos.y(), -Bounds.MAX_VERTICAL, Bounds.MAX_VERTICAL);
        Numbers.within(
                "pos",
                Math.max(Math.abs((double) cell.x()), Math.abs((double) cell.z())),
                -Bounds.MAX_HORIZONTAL,
                Bounds.MAX_HORIZONTAL);
        return pos;
    }

    private static LongSet around(Vec3 pos) {
        return Operation.columnsOf(CellBox.of(cellOf(pos)).grown(SCRIPT_REACH));
    }

    private static boolean contains(CellBox box, Pos cell) {
        return box.contains(cell.x(), cell.y(), cell.z());
    }

    private static Pos cellOf(Vec3 pos) {
        return new Pos((int) Math.floor(pos.x()), (int) Math.floor(pos.y()), (int) Math.floor(pos.z()));
    }

    @Schema(name = "SpawnEntity")
    record Spawn(
            String type,
            List<Double> pos,
            @Nullable List<Double> velocity,

            @Schema(description = "The ARGS of the component pack:name, under pack__name") @Nullable
            Map<String, Object> args) {}

    /** {@code changed} counts the cells that its scripts changed. */
    record EntityWritten(long id, long revision, long changed) {
        static EntityWritten of(Outcome<Long> outcome) {
            return new EntityWritten(outcome.value(), outcome.revision(), outcome.changedCells());
        }
    }
}
