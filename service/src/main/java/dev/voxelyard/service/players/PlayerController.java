package dev.voxelyard.service.players;

import dev.voxelyard.service.access.Caller;
import dev.voxelyard.service.access.Role;
import dev.voxelyard.service.api.ApiException;
import dev.voxelyard.service.api.ErrorCode;
import dev.voxelyard.service.api.IdempotencyKey;
import dev.voxelyard.service.api.Page;
import dev.voxelyard.service.api.Paging;
import dev.voxelyard.service.api.Reply;
import dev.voxelyard.service.worlds.WorldCalls;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.Objects;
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
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** The routes of players. */
@RestController
@RequestMapping("/api/v1/worlds/{name}/players")
@Tag(name = "Players")
class PlayerController {
    private final WorldCalls calls;
    private final PlayerOperations players;
    private final Driving driving;

    PlayerController(WorldCalls calls, PlayerOperations players, Driving driving) {
        this.calls = calls;
        this.players = players;
        this.driving = driving;
    }

    @GetMapping
    @Operation(summary = "List the players")
    CompletableFuture<Page<PlayerView>> listPlayers(Caller caller, @PathVariable String name, Paging paging) {
        return players.list(calls.viewing(name, caller), paging);
    }

    @PostMapping
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Make a player that the caller's token drives (builder)")
    CompletableFuture<Reply<PlayerView>> createPlayer(
            Caller caller,
            IdempotencyKey key,
            @PathVariable String name,
            @RequestBody PlayerRequests.Settings request) {
        return players.create(calls.open(name, caller, Role.BUILDER, key), request);
    }

    @GetMapping("/{id}")
    @Operation(summary = "Read a player")
    CompletableFuture<PlayerView> getPlayer(Caller caller, @PathVariable String name, @PathVariable long id) {
        return players.get(calls.viewing(name, caller), id);
    }

    @PatchMapping("/{id}")
    @Operation(summary = "Change a player's settings, or teleport it (builder)")
    CompletableFuture<Reply<PlayerView>> updatePlayer(
            Caller caller,
            IdempotencyKey key,
            @PathVariable String name,
            @PathVariable long id,
            @RequestBody PlayerRequests.Settings request) {
        return players.update(calls.open(name, caller, Role.BUILDER, key), agreed(id, request.id()), request);
    }

    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Delete a player with its items (builder)")
    CompletableFuture<Reply<Void>> deletePlayer(
            Caller caller, IdempotencyKey key, @PathVariable String name, @PathVariable long id) {
        return players.delete(calls.open(name, caller, Role.BUILDER, key), id).thenApply(deleted -> Reply.noContent());
    }

    @PostMapping("/{id}/move")
    @Operation(summary = "Move a player, as far as blocks and its speed allow (builder)")
    CompletableFuture<Reply<PlayerReplies.Moved>> movePlayer(
            Caller caller,
            IdempotencyKey key,
            @PathVariable String name,
            @PathVariable long id,
            @RequestBody PlayerRequests.Move request) {
        return driving.move(calls.open(name, caller, Role.BUILDER, key), agreed(id, request.id()), request);
    }

    @PostMapping("/{id}/use")
    @Operation(summary = "Use what a player holds or looks at, or place its block (builder)")
    CompletableFuture<Reply<PlayerReplies.Acted>> useAsPlayer(
            Caller caller,
            IdempotencyKey key,
            @PathVariable String name,
            @PathVariable long id,
            @RequestBody(required = false) PlayerRequests.@Nullable Click body) {
        PlayerRequests.Click request = Objects.requireNonNullElse(body, PlayerRequests.Click.PLAIN);
        return driving.use(calls.open(name, caller, Role.BUILDER, key), agreed(id, request.id()), request);
    }

    @PostMapping("/{id}/break")
    @Operation(summary = "Hit the block that a player looks at (builder)")
    CompletableFuture<Reply<PlayerReplies.Acted>> breakAsPlayer(
            Caller caller,
            IdempotencyKey key,
            @PathVariable String name,
            @PathVariable long id,
            @RequestBody(required = false) PlayerRequests.@Nullable Break body) {
        PlayerRequests.Break request = Objects.requireNonNullElse(body, PlayerRequests.Break.PLAIN);
        return driving.hit(calls.open(name, caller, Role.BUILDER, key), agreed(id, request.id()), request);
    }

    @PostMapping("/{id}/pick")
    @Operation(summary = "Take an item, or that of the block that a player looks at, in hand (builder)")
    CompletableFuture<Reply<PlayerReplies.Acted>> pickAsPlayer(
            Caller caller,
            IdempotencyKey key,
            @PathVariable String name,
            @PathVariable long id,
            @RequestBody(required = false) PlayerRequests.@Nullable Pick body) {
        PlayerRequests.Pick request = Objects.requireNonNullElse(body, PlayerRequests.Pick.PLAIN);
        return driving.pick(calls.open(name, caller, Role.BUILDER, key), agreed(id, request.id()), request);
    }

    @PostMapping("/{id}/attack")
    @Operation(summary = "Attack the entity that a player looks at (builder)")
    CompletableFuture<Reply<PlayerReplies.Acted>> attackAsPlayer(
            Caller caller,
            IdempotencyKey key,
            @PathVariable String name,
            @PathVariable long id,
            @RequestBody(required = false) PlayerRequests.@Nullable Click body) {
        PlayerRequests.Click request = Objects.requireNonNullElse(body, PlayerRequests.Click.PLAIN);
        return driving.attack(calls.open(name, caller, Role.BUILDER, key), agreed(id, request.id()), request);
    }

    private static long agreed(long id, @Nullable Long inBody) {
        if (inBody != null && inBody != id) {
            throw new ApiException(
                    ErrorCode.MALFORMED, "The path names player " + id + ", but the body's 'id' is " + inBody + ".");
        }
        return id;
    }
}
