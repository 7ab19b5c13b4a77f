package dev.voxelyard.service.blocks;

import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.service.access.Caller;
import dev.voxelyard.service.access.Role;
import dev.voxelyard.service.api.IdempotencyKey;
import dev.voxelyard.service.api.Page;
import dev.voxelyard.service.api.Paging;
import dev.voxelyard.service.api.Reply;
import dev.voxelyard.service.worlds.WorldCalls;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** The routes of a world's blocks at large. */
@RestController
@RequestMapping("/api/v1/worlds/{name}")
@Tag(name = "Blocks")
class AreaController {
    private final WorldCalls calls;
    private final AreaOperations areas;
    private final BatchOperation batches;
    private final RaycastOperation rays;
    private final FieldSearch fields;
    private final UnknownBlocks unknown;

    AreaController(
            WorldCalls calls,
            AreaOperations areas,
            BatchOperation batches,
            RaycastOperation rays,
            FieldSearch fields,
            UnknownBlocks unknown) {
        this.calls = calls;
        this.areas = areas;
        this.batches = batches;
        this.rays = rays;
        this.fields = fields;
        this.unknown = unknown;
    }

    @GetMapping("/block-types")
    @Operation(summary = "List the block types that the world's packs define")
    Page<BlockTypeView> listBlockTypes(
            Caller caller,
            Paging paging,
            @PathVariable("name") String world,
            @RequestParam(required = false) @Nullable String pack,
            @Parameter(description = "With or without its pack") @RequestParam(required = false) @Nullable String name,
            @Parameter(description = "A category or tag, in any letter case") @RequestParam(required = false) @Nullable
                    String category) {
        return BlockTypeView.list(calls.viewing(world, caller).blocks(), pack, name, category, paging);
    }

    @GetMapping("/blocks")
    @Operation(summary = "Read a box")
    CompletableFuture<BoxView> getBox(
            Caller caller,
            @PathVariable String name,
            @RequestParam Pos from,
            @RequestParam Pos to,
            @Parameter(description = "A revision, to read the past") @RequestParam(required = false) @Nullable
                    Long at) {
        return areas.read(calls.viewing(name, caller), CellBox.of(from, to), at);
    }

    @PostMapping("/edits")
    @Operation(summary = "Apply edits in order, all or nothing (builder)")
    CompletableFuture<Reply<Written>> applyEdits(
            Caller caller, IdempotencyKey key, @PathVariable String name, @RequestBody Requests.ApplyEdits request) {
        return batches.apply(calls.open(name, caller, Role.BUILDER, key), request);
    }

    @PostMapping("/raycast")
    @Operation(summary = "Cast a ray")
    CompletableFuture<RaycastOperation.RayResult> castRay(
            Caller caller, @PathVariable String name, @RequestBody Requests.CastRay request) {
        return rays.cast(calls.viewing(name, caller), request);
    }

    @GetMapping("/heightmap")
    @Operation(summary = "Read the highest block at each x and z of an area")
    CompletableFuture<Heightmap> getHeightmap(
            Caller caller,
            @PathVariable String name,
            @Parameter(description = "x,z") @RequestParam List<Integer> from,
            @Parameter(description = "x,z") @RequestParam List<Integer> to) {
        return areas.heightmap(calls.viewing(name, caller), from, to);
    }

    @GetMapping("/field-search")
    @Operation(summary = "Find the blocks of a type whose field has a value")
    CompletableFuture<Page<BlockView>> searchFields(
            Caller caller,
            Paging paging,
            @PathVariable String name,
            @RequestParam String block,
            @RequestParam String field,
            @Parameter(description = "A text, a number, or numbers with commas") @RequestParam String equals) {
        return fields.search(calls.viewing(name, caller), block, field, equals, paging);
    }

    @GetMapping("/unknown-blocks")
    @Operation(summary = "Count the stored blocks that no pack of the world defines any more (admin)")
    CompletableFuture<Page<UnknownBlocks.UnknownBlock>> listUnknownBlocks(
            Caller caller, Paging paging, @PathVariable String name) {
        return unknown.list(calls.open(name, caller, Role.ADMIN, IdempotencyKey.NONE), paging);
    }

    @PostMapping("/unknown-blocks/replace")
    @Operation(summary = "Replace one such block across the whole world (admin)")
    CompletableFuture<Reply<Written>> replaceUnknownBlock(
            Caller caller,
            IdempotencyKey key,
            @PathVariable String name,
            @RequestBody Requests.ReplaceUnknown request) {
        return unknown.replace(calls.open(name, caller, Role.ADMIN, key), request);
    }
}
