package dev.voxelyard.service.worlds;

import dev.voxelyard.engine.store.StoredWorld;
import dev.voxelyard.engine.store.WorldDirectory;
import dev.voxelyard.service.access.Access;
import dev.voxelyard.service.access.Caller;
import dev.voxelyard.service.access.Role;
import dev.voxelyard.service.api.Idempotency;
import dev.voxelyard.service.api.IdempotencyKey;
import dev.voxelyard.service.api.Json;
import dev.voxelyard.service.api.Page;
import dev.voxelyard.service.api.Paging;
import dev.voxelyard.service.api.Reply;
import dev.voxelyard.service.archives.WorldCopies;
import dev.voxelyard.service.host.WorldChanged;
import dev.voxelyard.service.host.Worlds;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.ArrayList;
import java.util.List;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** The routes of worlds themselves. */
@RestController
@RequestMapping("/api/v1/worlds")
@Tag(name = "Worlds")
class WorldController {
    private final WorldDirectory directory;
    private final Worlds worlds;
    private final WorldAdmin admin;
    private final WorldCopies copies;
    private final Idempotency idempotency;
    private final Json json;
    private final ApplicationEventPublisher events;

    WorldController(
            WorldDirectory directory,
            Worlds worlds,
            WorldAdmin admin,
            WorldCopies copies,
            Idempotency idempotency,
            Json json,
            ApplicationEventPublisher events) {
        this.directory = directory;
        this.worlds = worlds;
        this.admin = admin;
        this.copies = copies;
        this.idempotency = idempotency;
        this.json = json;
        this.events = events;
    }

    @GetMapping
    @Operation(summary = "List the worlds that the caller may view")
    Page<WorldView> listWorlds(Caller caller, Paging paging) {
        List<StoredWorld> visible = new ArrayList<>();
        String after = paging.after();
        while (visible.size() < paging.fetchSize()) {
            List<StoredWorld> page = directory.list(after, Paging.MAX_LIMIT);
            page.stream()
                    .filter(world -> Access.allows(caller, world.settings(), Role.VIEWER))
                    .forEach(visible::add);
            if (page.size() < Paging.MAX_LIMIT) {
                break;
            }
            after = page.get(page.size() - 1).settings().name();
        }
        return paging.page(visible, world -> world.settings().name()).map(world -> WorldView.of(world, null, null));
    }

    @PostMapping
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Make a world, or fork one (admin)")
    Reply<WorldView> createWorld(Caller caller, IdempotencyKey key, @RequestBody NewWorld request) {
        Access.requireGlobal(caller, Role.ADMIN);
        String source = request.copyOf();
        if (source == null) {
            return idempotency.inTransaction(key, () -> json.reply(201, admin.view(admin.create(request))));
        }
        WorldAdmin.checkName(request.name());
        request.checkAsFork();
        Boolean isPublic = request.visibility() == null ? null : request.visibility() == Visibility.PUBLIC;
        copies.settle(source);
        return copies.inTurn(() -> idempotency.inTransaction(
                key,
                () -> json.reply(
                        201,
                        admin.view(copies.fork(worlds.find(source, caller, Role.ADMIN), request.name(), isPublic)))));
    }

    @GetMapping("/{name}")
    @Operation(summary = "Read a world's settings")
    WorldView getWorld(Caller caller, @PathVariable String name) {
        return admin.view(worlds.find(name, caller, Role.VIEWER));
    }

    @PatchMapping("/{name}")
    @Operation(summary = "Change a world's settings or packs (admin)")
    Reply<WorldView> updateWorld(
            Caller caller, IdempotencyKey key, @PathVariable String name, @RequestBody WorldPatch patch) {
        worlds.find(name, caller, Role.ADMIN);
        Reply<WorldView> reply = worlds.change(
                name,
                () -> idempotency.inTransaction(
                        key,
                        () -> json.reply(200, admin.view(admin.update(worlds.find(name, caller, Role.ADMIN), patch)))));
        events.publishEvent(new WorldChanged(worlds.find(name, caller, Role.ADMIN)));
        return reply;
    }

    @DeleteMapping("/{name}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Delete a world with all that it stored (admin)")
    Reply<Void> deleteWorld(Caller caller, IdempotencyKey key, @PathVariable String name) {
        // The role is checked inside, so that a repeat gets its first reply though the world is gone.
        return worlds.change(
                name,
                () -> idempotency.inTransaction(key, () -> {
                    directory.delete(worlds.find(name, caller, Role.ADMIN).id());
                    return Reply.noContent();
                }));
    }
}
