package dev.voxelyard.service.entities;

import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.service.access.Caller;
import dev.voxelyard.service.access.Role;
import dev.voxelyard.service.api.IdempotencyKey;
import dev.voxelyard.service.api.Page;
import dev.voxelyard.service.api.Paging;
import dev.voxelyard.service.api.Reply;
import dev.voxelyard.service.socket.SocketMethod;
import dev.voxelyard.service.worlds.WorldCalls;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** The routes of entities. */
@RestController
@RequestMapping("/api/v1/worlds/{name}")
@Tag(name = "Entities")
class EntityController {
    private final WorldCalls calls;
    private final EntityOperations entities;

    EntityController(WorldCalls calls, EntityOperations entities) {
        this.calls = calls;
        this.entities = entities;
    }

    @GetMapping("/entity-types")
    @Operation(summary = "List the types of entity that the world's packs define")
    Page<EntityView.EntityTypeView> listEntityTypes(Caller caller, Paging paging, @PathVariable String name) {
        return entities.types(calls.viewing(name, caller), paging);
    }

    @GetMapping("/entities")
    @Operation(summary = "List entities by id, of one type or in a box")
    CompletableFuture<Page<EntityView>> listEntities(
            Caller caller,
            Paging paging,
            @PathVariable String name,
            @RequestParam(required = false) @Nullable String type,
            @RequestParam(required = false) @Nullable Pos from,
            @RequestParam(required = false) @Nullable Pos to) {
        return entities.list(calls.viewing(name, caller), type, from, to, paging);
    }

    @PostMapping("/entities")
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Spawn an entity (builder)")
    CompletableFuture<Reply<EntityOperations.EntityWritten>> spawnEntity(
            Caller caller, IdempotencyKey key, @PathVariable String name, @RequestBody EntityOperations.Spawn request) {
        return entities.spawn(calls.open(name, caller, Role.BUILDER, key), request);
    }

    @GetMapping("/entities/{entity}")
    @Operation(summary = "Read an entity")
    CompletableFuture<EntityView> getEntity(Caller caller, @PathVariable String name, @PathVariable long entity) {
        return entities.get(calls.viewing(name, caller), entity);
    }

    @PatchMapping("/entities/{entity}")
    @Operation(summary = "Move, push or pose an entity (builder)")
    CompletableFuture<Reply<EntityView>> patchEntity(
            Caller caller,
            IdempotencyKey key,
            @PathVariable String name,
            @PathVariable long entity,
            @RequestBody EntityPatch patch) {
        return entities.patch(calls.open(name, caller, Role.BUILDER, key), entity, patch);
    }

    @DeleteMapping("/entities/{entity}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Despawn an entity (builder)")
    CompletableFuture<Reply<SocketMethod.Empty>> despawnEntity(
            Caller caller, IdempotencyKey key, @PathVariable String name, @PathVariable long entity) {
        return entities.despawn(calls.open(name, caller, Role.BUILDER, key), entity);
    }
}
