package dev.voxelyard.service.inventories;

import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.service.access.Caller;
import dev.voxelyard.service.access.Role;
import dev.voxelyard.service.api.IdempotencyKey;
import dev.voxelyard.service.api.Reply;
import dev.voxelyard.service.worlds.WorldCalls;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** The routes of a player's items and screens. */
@RestController
@RequestMapping("/api/v1/worlds/{name}/players/{id}")
@Tag(name = "Items")
class PlayerItemController {
    private final WorldCalls calls;
    private final PlayerInventories inventories;

    PlayerItemController(WorldCalls calls, PlayerInventories inventories) {
        this.calls = calls;
        this.inventories = inventories;
    }

    @PatchMapping("/inventory")
    @Operation(summary = "Set some of a player's slots (its driver)")
    CompletableFuture<Reply<SlotsWritten>> setPlayerSlots(
            Caller caller,
            IdempotencyKey key,
            @PathVariable String name,
            @PathVariable long id,
            @RequestBody ItemController.SetSlots request) {
        return inventories.setSlots(calls.open(name, caller, Role.BUILDER, key), id, request.slots());
    }

    @PostMapping("/move-items")
    @Operation(summary = "Move, split or exchange stacks as a player (its driver)")
    CompletableFuture<Reply<PlayerInventories.ItemsMoved>> moveItems(
            Caller caller,
            IdempotencyKey key,
            @PathVariable String name,
            @PathVariable long id,
            @RequestBody MoveItems request) {
        return inventories.move(
                calls.open(name, caller, Role.BUILDER, key), id, request.from(), request.to(), request.count());
    }

    @GetMapping("/hud")
    @Operation(summary = "Read what a player has open (its driver)")
    CompletableFuture<HudView> getHud(Caller caller, @PathVariable String name, @PathVariable long id) {
        return inventories.hud(calls.open(name, caller, Role.BUILDER, IdempotencyKey.NONE), id);
    }

    @PostMapping("/hud/open")
    @Operation(summary = "Open a block's inventory for a player, or the player's own (its driver)")
    CompletableFuture<Reply<HudView>> openScreen(
            Caller caller,
            IdempotencyKey key,
            @PathVariable String name,
            @PathVariable long id,
            @RequestBody(required = false) @Nullable OpenScreen request) {
        return inventories.open(
                calls.open(name, caller, Role.BUILDER, key), id, request == null ? null : request.block());
    }

    @PostMapping("/hud/close")
    @Operation(summary = "Close a player's screen (its driver)")
    CompletableFuture<Reply<HudView>> closeScreen(
            Caller caller, IdempotencyKey key, @PathVariable String name, @PathVariable long id) {
        return inventories.close(calls.open(name, caller, Role.BUILDER, key), id);
    }

    record MoveItems(
            PlayerInventories.Place from,
            PlayerInventories.Place to,

            @Schema(description = "Default: the whole stack") @Nullable
            Integer count) {}

    record OpenScreen(@Nullable Pos block) {}
}
