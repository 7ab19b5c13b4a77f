package dev.voxelyard.service.entities;

import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.service.access.Role;
import dev.voxelyard.service.api.Paging;
import dev.voxelyard.service.socket.SocketMethod;
import dev.voxelyard.service.socket.SocketMethods;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The entity routes' twins on the WebSocket. */
@Component
final class EntityMethods implements SocketMethods {
    private final EntityOperations entities;

    EntityMethods(EntityOperations entities) {
        this.entities = entities;
    }

    @Override
    public List<SocketMethod<?>> methods() {
        return List.of(
                new SocketMethod<>(
                        "entityTypes.list",
                        Role.VIEWER,
                        Part.class,
                        (call, part) -> CompletableFuture.completedFuture(
                                entities.types(call.world(), Paging.of(part.limit(), part.cursor())))),
                new SocketMethod<>(
                        "entities.list",
                        Role.VIEWER,
                        Search.class,
                        (call, search) -> entities.list(
                                call.world(),
                                search.type(),
                                search.from(),
                                search.to(),
                                Paging.of(search.limit(), search.cursor()))),
                new SocketMethod<>(
                        "entity.get",
                        Role.VIEWER,
                        Named.class,
                        (call, named) -> entities.get(call.world(), named.id())),
                new SocketMethod<>(
                        "entity.create",
                        Role.BUILDER,
                        EntityOperations.Spawn.class,
                        (call, spawn) -> entities.spawn(call.world(), spawn)),
                new SocketMethod<>(
                        "entity.update",
                        Role.BUILDER,
                        Change.class,
                        (call, change) -> entities.patch(call.world(), change.id(), change.patch())),
                new SocketMethod<>(
                        "entity.delete",
                        Role.BUILDER,
                        Named.class,
                        (call, named) -> entities.despawn(call.world(), named.id())));
    }

    record Part(@Nullable Integer limit, @Nullable String cursor) {}

    record Search(
            @Nullable String type,
            @Nullable Pos from,
            @Nullable Pos to,
            @Nullable Integer limit,
            @Nullable String cursor) {}

    record Named(long id) {}

    record Change(
            long id,
            @Nullable List<Double> pos,
            @Nullable List<Double> velocity,
            @Nullable List<Double> size,
            @Nullable List<Double> rotation,
            EntityPatch.@Nullable BodyPatch body,
            EntityPatch.@Nullable SkeletonPatch skeleton) {
        EntityPatch patch() {
            return new EntityPatch(pos, velocity, size, rotation, body, skeleton);
        }
    }
}
