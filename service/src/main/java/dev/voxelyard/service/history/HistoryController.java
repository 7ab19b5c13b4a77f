package dev.voxelyard.service.history;

import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.service.access.Caller;
import dev.voxelyard.service.access.Role;
import dev.voxelyard.service.api.IdempotencyKey;
import dev.voxelyard.service.api.Paging;
import dev.voxelyard.service.api.Reply;
import dev.voxelyard.service.worlds.WorldCalls;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Instant;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** The routes of a world's history. */
@RestController
@RequestMapping("/api/v1/worlds/{name}")
@Tag(name = "History")
class HistoryController {
    private final WorldCalls calls;
    private final HistorySearch search;
    private final Rollbacks rollbacks;

    HistoryController(WorldCalls calls, HistorySearch search, Rollbacks rollbacks) {
        this.calls = calls;
        this.search = search;
        this.rollbacks = rollbacks;
    }

    @GetMapping("/history")
    @Operation(summary = "List the change sets that changed cells, newest first")
    CompletableFuture<HistoryPage> listHistory(
            Caller caller,
            Paging paging,
            @PathVariable String name,
            @RequestParam(required = false) @Nullable Pos from,
            @RequestParam(required = false) @Nullable Pos to,
            @Parameter(description = HistoryRequests.ACTOR) @RequestParam(required = false) @Nullable String actor,
            @Parameter(description = HistoryRequests.SINCE) @RequestParam(required = false) @Nullable Long since,
            @Parameter(description = HistoryRequests.UNTIL) @RequestParam(required = false) @Nullable Long until,
            @Parameter(description = HistoryRequests.AFTER) @RequestParam(required = false) @Nullable Instant after,
            @Parameter(description = HistoryRequests.BEFORE) @RequestParam(required = false) @Nullable Instant before) {
        Selection selection = new HistoryRequests.ListHistory(from, to, actor, since, until, after, before, null, null);
        return search.list(calls.viewing(name, caller), selection, paging);
    }

    @PostMapping("/rollback")
    @Operation(summary = "Undo change sets as a new revision, or preview that (builder)")
    CompletableFuture<Reply<RolledBack>> rollBack(
            Caller caller,
            IdempotencyKey key,
            @PathVariable String name,
            @RequestBody HistoryRequests.RollBack request) {
        return rollbacks.run(calls.open(name, caller, Role.BUILDER, key), request);
    }
}
