package dev.voxelyard.service.worlds;

import dev.voxelyard.engine.store.StoredWorld;
import dev.voxelyard.service.access.Access;
import dev.voxelyard.service.access.Caller;
import dev.voxelyard.service.access.Role;
import dev.voxelyard.service.api.ApiException;
import dev.voxelyard.service.api.ErrorCode;
import dev.voxelyard.service.api.Idempotency;
import dev.voxelyard.service.api.IdempotencyKey;
import dev.voxelyard.service.api.Json;
import dev.voxelyard.service.api.Reply;
import dev.voxelyard.service.archives.WorldCopies;
import dev.voxelyard.service.archives.WorldImports;
import dev.voxelyard.service.host.Worlds;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.parameters.RequestBody;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/**
 * Whole worlds as zips. Both ways go through a temporary file, so that a slow client never holds a transaction open,
 * which would keep PostgreSQL from clearing away what every world's commits leave behind.
 */
@RestController
@Tag(name = "Worlds")
class ArchiveController {
    private static final String ZIP = "application/zip";

    private final Worlds worlds;
    private final WorldAdmin admin;
    private final WorldCopies copies;
    private final WorldImports imports;
    private final Idempotency idempotency;
    private final Json json;

    ArchiveController(
            Worlds worlds,
            WorldAdmin admin,
            WorldCopies copies,
            WorldImports imports,
            Idempotency idempotency,
            Json json) {
        this.worlds = worlds;
        this.admin = admin;
        this.copies = copies;
        this.imports = imports;
        this.idempotency = idempotency;
        this.json = json;
    }

    @GetMapping("/api/v1/worlds/{name}/archive")
    @Operation(summary = "Download a whole world, with its packs and history (admin)")
    @ApiResponse(
            responseCode = "200",
            description = "The archive. The header Voxelyard-Damaged counts the damaged parts that it lacks",
            content = @Content(mediaType = ZIP, schema = @Schema(type = "string", format = "binary")))
    void getWorldArchive(Caller caller, @PathVariable String name, HttpServletResponse response) throws IOException {
        StoredWorld world = worlds.find(name, caller, Role.ADMIN);
        copies.settle(name);
        Path file = temporaryFile();
        try {
            long damaged = copies.inTurn(() -> copies.archive(world, file));
            response.setContentType(ZIP);
            response.setContentLengthLong(Files.size(file));
            response.setHeader(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=\"" + name + ".zip\"");
            response.setHeader("Voxelyard-Damaged", Long.toString(damaged));
            Files.copy(file, response.getOutputStream());
        } finally {
            Files.deleteIfExists(file);
        }
    }

    @PostMapping("/api/v1/world-archives")
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Make a world of an archive, or of a zipped VoxelCore save (admin)")
    @RequestBody(
            required = true,
            content = @Content(mediaType = ZIP, schema = @Schema(type = "string", format = "binary")))
    Reply<WorldView> importWorldArchive(Caller caller, IdempotencyKey key, @RequestParam String name, InputStream body)
            throws IOException {
        Access.requireGlobal(caller, Role.ADMIN);
        WorldAdmin.checkName(name);
        Path file = temporaryFile();
        try {
            try (OutputStream out = Files.newOutputStream(file)) {
                body.transferTo(out);
            } catch (IOException e) {
                throw noRoom(e);
            }
            return copies.inTurn(() ->
                    idempotency.inTransaction(key, () -> json.reply(201, admin.view(imports.load(file, name)))));
        } finally {
            Files.deleteIfExists(file);
        }
    }

    private static Path temporaryFile() {
        try {
            return Files.createTempFile("voxelyard-world", ".zip");
        } catch (IOException e) {
            throw noRoom(e);
        }
    }

    private static ApiException noRoom(IOException cause) {
        return new ApiException(ErrorCode.OVERLOADED, "The server has no room for the archive.", cause);
    }
}
