package dev.voxelyard.service.packs;

import dev.voxelyard.content.pack.Pack;
import dev.voxelyard.persistence.PackSource;
import dev.voxelyard.persistence.StoredPack;
import dev.voxelyard.service.access.Access;
import dev.voxelyard.service.access.Caller;
import dev.voxelyard.service.access.Role;
import dev.voxelyard.service.api.HeldUpload;
import dev.voxelyard.service.api.Idempotency;
import dev.voxelyard.service.api.IdempotencyKey;
import dev.voxelyard.service.api.Json;
import dev.voxelyard.service.api.Limits;
import dev.voxelyard.service.api.Page;
import dev.voxelyard.service.api.Paging;
import dev.voxelyard.service.api.Reply;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.parameters.RequestBody;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Packs")
final class PacksController {
    private final PackShelf shelf;
    private final PackSummaries summaries;
    private final PackUploads uploads;
    private final Idempotency idempotency;
    private final Json json;

    PacksController(PackShelf shelf, Limits limits, Idempotency idempotency, Json json) {
        this.shelf = shelf;
        this.summaries = new PackSummaries(shelf);
        this.uploads = new PackUploads(limits);
        this.idempotency = idempotency;
        this.json = json;
    }

    @GetMapping("/api/v1/packs")
    @Operation(summary = "List the current version of every pack, with its problems")
    Page<PackSummary> listPacks(Caller caller, Paging paging) {
        Access.requireAnywhere(caller, Role.VIEWER);
        List<StoredPack> current = shelf.current();
        Page<StoredPack> page = paging.slice(current, StoredPack::id);
        return new Page<>(
                page.items().stream().map(pack -> summaries.of(pack, current)).toList(), page.next());
    }

    @PostMapping("/api/v1/packs")
    @HeldUpload(copies = 5)
    @Operation(summary = "Install the packs in a zip as the current versions of their ids")
    @RequestBody(
            required = true,
            content = @Content(mediaType = "application/zip", schema = @Schema(type = "string", format = "binary")))
    @ApiResponse(responseCode = "201", description = "The packs that the zip held")
    Reply<Page<PackSummary>> uploadPacks(Caller caller, IdempotencyKey key, InputStream body) {
        Access.requireGlobal(caller, Role.ADMIN);
        List<Pack> packs = uploads.read(body);
        // The slow work comes first, so that the transaction which changes the current versions is short.
        packs.forEach(shelf::keep);
        Page<PackSummary> installed = new Page<>(asIfCurrent(packs), null);
        Reply<Page<PackSummary>> reply = idempotency.inTransaction(key, () -> {
            packs.forEach(pack -> shelf.offer(pack, PackSource.UPLOAD));
            return json.reply(201, installed);
        });
        shelf.announce();
        return reply;
    }

    private List<PackSummary> asIfCurrent(List<Pack> packs) {
        List<StoredPack> uploaded = packs.stream()
                .map(pack -> new StoredPack(pack.id(), pack.hash(), PackSource.UPLOAD))
                .toList();
        Map<String, StoredPack> byId = new TreeMap<>();
        Stream.concat(shelf.current().stream(), uploaded.stream()).forEach(pack -> byId.put(pack.id(), pack));
        List<StoredPack> current = List.copyOf(byId.values());
        return uploaded.stream().map(pack -> summaries.of(pack, current)).toList();
    }
}
