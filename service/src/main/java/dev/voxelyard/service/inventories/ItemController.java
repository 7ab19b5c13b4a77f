package dev.voxelyard.service.inventories;

import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.service.access.Caller;
import dev.voxelyard.service.access.Role;
import dev.voxelyard.service.api.ApiException;
import dev.voxelyard.service.api.ErrorCode;
import dev.voxelyard.service.api.IdempotencyKey;
import dev.voxelyard.service.api.Page;
import dev.voxelyard.service.api.Paging;
import dev.voxelyard.service.api.Reply;
import dev.voxelyard.service.api.Text;
import dev.voxelyard.service.worlds.WorldCalls;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.springframework.http.CacheControl;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** The routes of item types, layouts and the slots of blocks. */
@RestController
@RequestMapping("/api/v1/worlds/{name}")
@Tag(name = "Items")
class ItemController {
    private final WorldCalls calls;

    ItemController(WorldCalls calls) {
        this.calls = calls;
    }

    @GetMapping("/item-types")
    @Operation(summary = "List the item types that the world's packs define")
    Page<ItemTypeView> listItemTypes(
            Caller caller,
            Paging paging,
            @PathVariable String name,
            @RequestParam(required = false) @Nullable String pack) {
        return ItemTypeView.list(calls.viewing(name, caller).blocks().catalog(), pack, paging);
    }

    @GetMapping("/layouts/{layout}")
    @Operation(summary = "Get a layout of the world's packs")
    LayoutView getLayout(
            Caller caller,
            @PathVariable String name,
            @Parameter(description = "pack:file") @PathVariable String layout) {
        return LayoutView.named(calls.viewing(name, caller), layout);
    }

    @GetMapping("/images")
    @Operation(summary = "Get the image of an item's icon or of a layout")
    @ApiResponse(
            responseCode = "200",
            description = "The image",
            content = @Content(mediaType = MediaType.IMAGE_PNG_VALUE))
    ResponseEntity<byte[]> getImage(
            Caller caller,
            @PathVariable("name") String world,
            @Parameter(example = "items/bazalt_breaker") @RequestParam String name) {
        byte[] png = calls.viewing(world, caller)
                .host()
                .content()
                .packs()
                .images()
                .png(name)
                .orElseThrow(() -> new ApiException(
                        ErrorCode.NOT_FOUND, "The world's packs have no image " + Text.quote(name) + "."));
        return ResponseEntity.ok()
                .contentType(MediaType.IMAGE_PNG)
                .cacheControl(CacheControl.maxAge(Duration.ofMinutes(1)).cachePrivate())
                .body(png);
    }

    @GetMapping("/blocks/{x}/{y}/{z}/inventory")
    @Operation(summary = "Read a block's slots and their layout")
    CompletableFuture<BlockInventories.BlockInventoryView> getBlockInventory(
            Caller caller, @PathVariable String name, @PathVariable int x, @PathVariable int y, @PathVariable int z) {
        return BlockInventories.get(calls.viewing(name, caller), new Pos(x, y, z));
    }

    @PatchMapping("/blocks/{x}/{y}/{z}/inventory")
    @Operation(summary = "Set some of a block's slots (builder)")
    CompletableFuture<Reply<SlotsWritten>> setBlockSlots(
            Caller caller,
            IdempotencyKey key,
            @PathVariable String name,
            @PathVariable int x,
            @PathVariable int y,
            @PathVariable int z,
            @RequestBody SetSlots request) {
        return BlockInventories.set(calls.open(name, caller, Role.BUILDER, key), new Pos(x, y, z), request.slots());
    }

    record SetSlots(List<SlotEdit> slots) {}
}
