package dev.voxelyard.service.blocks;

import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.service.access.Caller;
import dev.voxelyard.service.access.Role;
import dev.voxelyard.service.api.IdempotencyKey;
import dev.voxelyard.service.api.Reply;
import dev.voxelyard.service.worlds.WorldCalls;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** The routes of one cell. */
@RestController
@RequestMapping(CellController.PATH)
@Tag(name = "Blocks")
class CellController {
    static final String PATH = "/api/v1/worlds/{name}/blocks/{x}/{y}/{z}";

    private final WorldCalls calls;
    private final CellActions actions;
    private final AreaOperations areas;

    CellController(WorldCalls calls, CellActions actions, AreaOperations areas) {
        this.areas = areas;
        this.actions = actions;
        this.calls = calls;
    }

    @GetMapping
    @Operation(summary = "Read a block")
    CompletableFuture<BlockView> getBlock(
            Caller caller,
            @PathVariable String name,
            @PathVariable int x,
            @PathVariable int y,
            @PathVariable int z,
            @Parameter(description = "A revision, to read the past") @RequestParam(required = false) @Nullable
                    Long at) {
        return areas.read(calls.viewing(name, caller), new Pos(x, y, z), at);
    }

    @PutMapping
    @Operation(summary = "Write a block, whatever is there, and update its neighbours (builder)")
    CompletableFuture<Reply<Written>> setBlock(
            Caller caller,
            IdempotencyKey key,
            @PathVariable String name,
            @PathVariable int x,
            @PathVariable int y,
            @PathVariable int z,
            @RequestBody Requests.SetBlock request) {
        return CellOperations.set(
                calls.open(name, caller, Role.BUILDER, key), new Pos(x, y, z), request, request.fields());
    }

    @PatchMapping("/fields")
    @Operation(summary = "Set some of a block's fields (builder)")
    CompletableFuture<Reply<Written>> setFields(
            Caller caller,
            IdempotencyKey key,
            @PathVariable String name,
            @PathVariable int x,
            @PathVariable int y,
            @PathVariable int z,
            @RequestBody Map<String, Object> fields) {
        return CellOperations.setFields(calls.open(name, caller, Role.BUILDER, key), new Pos(x, y, z), fields);
    }

    @PostMapping("/place")
    @Operation(summary = "Place a block as a player would, under the placement rules (builder)")
    CompletableFuture<Reply<Written>> placeBlock(
            Caller caller,
            IdempotencyKey key,
            @PathVariable String name,
            @PathVariable int x,
            @PathVariable int y,
            @PathVariable int z,
            @RequestBody Requests.PlaceBlock request) {
        return actions.place(calls.open(name, caller, Role.BUILDER, key), new Pos(x, y, z), request);
    }

    @PostMapping("/destruct")
    @Operation(summary = "Break a block as a player would (builder)")
    CompletableFuture<Reply<Written>> destructBlock(
            Caller caller,
            IdempotencyKey key,
            @PathVariable String name,
            @PathVariable int x,
            @PathVariable int y,
            @PathVariable int z,
            @RequestBody(required = false) Requests.@Nullable ByPlayer request) {
        return actions.destruct(
                calls.open(name, caller, Role.BUILDER, key),
                new Pos(x, y, z),
                request == null ? null : request.player());
    }

    @PostMapping("/interact")
    @Operation(summary = "Use a block as a player would (builder)")
    CompletableFuture<Reply<Written>> interactWithBlock(
            Caller caller,
            IdempotencyKey key,
            @PathVariable String name,
            @PathVariable int x,
            @PathVariable int y,
            @PathVariable int z,
            @RequestBody(required = false) Requests.@Nullable ByPlayer request) {
        return actions.interact(
                calls.open(name, caller, Role.BUILDER, key),
                new Pos(x, y, z),
                request == null ? null : request.player());
    }
}
