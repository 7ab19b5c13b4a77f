package dev.voxelyard.service.construction;

import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.service.access.Caller;
import dev.voxelyard.service.access.Role;
import dev.voxelyard.service.api.ApiException;
import dev.voxelyard.service.api.ErrorCode;
import dev.voxelyard.service.api.IdempotencyKey;
import dev.voxelyard.service.api.Reply;
import dev.voxelyard.service.construction.ConstructionOperations.ConstructionSettings;
import dev.voxelyard.service.construction.ConstructionOperations.Worked;
import dev.voxelyard.service.worlds.WorldCalls;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** The routes of constructed blocks. */
@RestController
@RequestMapping("/api/v1/worlds/{name}")
@Tag(name = "Construction")
class ConstructionController {
    private static final String CELL = "/blocks/{x}/{y}/{z}";

    private final WorldCalls calls;
    private final ConstructionOperations operations;

    ConstructionController(WorldCalls calls, ConstructionOperations operations) {
        this.calls = calls;
        this.operations = operations;
    }

    @PostMapping(CELL + "/weld")
    @Operation(summary = "Weld a block (builder)")
    CompletableFuture<Reply<Worked>> weldBlock(
            Caller caller,
            IdempotencyKey key,
            @PathVariable String name,
            @PathVariable int x,
            @PathVariable int y,
            @PathVariable int z,
            @RequestBody ConstructionRequests.Hit request) {
        return operations.hit(calls.open(name, caller, Role.BUILDER, key), cell(x, y, z, request.pos()), true, request);
    }

    @PostMapping(CELL + "/grind")
    @Operation(summary = "Grind a block down (builder)")
    CompletableFuture<Reply<Worked>> grindBlock(
            Caller caller,
            IdempotencyKey key,
            @PathVariable String name,
            @PathVariable int x,
            @PathVariable int y,
            @PathVariable int z,
            @RequestBody ConstructionRequests.Hit request) {
        return operations.hit(
                calls.open(name, caller, Role.BUILDER, key), cell(x, y, z, request.pos()), false, request);
    }

    @PostMapping(CELL + "/use")
    @Operation(summary = "Use one of a block's use objects (builder)")
    CompletableFuture<Reply<ConstructionOperations.Used>> useBlock(
            Caller caller,
            IdempotencyKey key,
            @PathVariable String name,
            @PathVariable int x,
            @PathVariable int y,
            @PathVariable int z,
            @RequestBody ConstructionRequests.UseBlock request) {
        return ConstructionOperations.use(
                calls.open(name, caller, Role.BUILDER, key), cell(x, y, z, request.pos()), request);
    }

    @PatchMapping(CELL + "/instance")
    @Operation(summary = "Set a block's integrity or properties (builder)")
    CompletableFuture<Reply<ConstructionOperations.Patched>> setInstance(
            Caller caller,
            IdempotencyKey key,
            @PathVariable String name,
            @PathVariable int x,
            @PathVariable int y,
            @PathVariable int z,
            @RequestBody ConstructionRequests.InstancePatch request) {
        return ConstructionOperations.patch(
                calls.open(name, caller, Role.BUILDER, key), cell(x, y, z, request.pos()), request);
    }

    @GetMapping("/block-hierarchy")
    @Operation(summary = "Give each class of the world's blocks its parent")
    Map<String, String> getBlockHierarchy(Caller caller, @PathVariable String name) {
        return ConstructionOperations.hierarchy(calls.viewing(name, caller));
    }

    @GetMapping("/construction")
    @Operation(summary = "Read the world's grid and tool speeds")
    CompletableFuture<ConstructionSettings> getConstruction(Caller caller, @PathVariable String name) {
        return ConstructionOperations.settings(calls.viewing(name, caller));
    }

    @PatchMapping("/construction")
    @Operation(summary = "Set the world's tool speeds (admin)")
    CompletableFuture<Reply<ConstructionSettings>> setConstruction(
            Caller caller,
            IdempotencyKey key,
            @PathVariable String name,
            @RequestBody ConstructionRequests.SpeedPatch request) {
        return ConstructionOperations.setSpeeds(calls.open(name, caller, Role.ADMIN, key), request);
    }

    private static Pos cell(int x, int y, int z, @Nullable Pos inBody) {
        if (inBody != null) {
            throw new ApiException(ErrorCode.MALFORMED, "The path names the cell, so leave 'pos' out of the body.");
        }
        return new Pos(x, y, z);
    }
}
