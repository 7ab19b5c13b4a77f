package dev.voxelyard.service.exchange;

import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.service.access.Caller;
import dev.voxelyard.service.access.Role;
import dev.voxelyard.service.api.IdempotencyKey;
import dev.voxelyard.service.api.Reply;
import dev.voxelyard.service.worlds.WorldCall;
import dev.voxelyard.service.worlds.WorldCalls;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.parameters.RequestBody;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** The routes that take and give files. */
@RestController
@RequestMapping("/api/v1/worlds/{name}")
@Tag(name = "Exchange")
class ExchangeController {
    private final WorldCalls calls;
    private final Imports imports;
    private final Exports exports;

    ExchangeController(WorldCalls calls, Imports imports, Exports exports) {
        this.calls = calls;
        this.imports = imports;
        this.exports = exports;
    }

    @PostMapping("/imports")
    @Operation(summary = "Import a MagicaVoxel .vox or a Sponge .schem, all or nothing (builder)")
    @RequestBody(
            required = true,
            description = "The file, which is recognised by its content",
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_OCTET_STREAM_VALUE,
                            schema = @Schema(type = "string", format = "binary")))
    Reply<Imported> importFile(
            Caller caller,
            IdempotencyKey key,
            @PathVariable String name,
            @Parameter(description = "Where the file's lowest corner comes to lie") @RequestParam Pos at,
            @Parameter(description = "Of an animated .vox") @RequestParam(defaultValue = "0") int frame,
            @Parameter(description = "Only tell what the import would do") @RequestParam(defaultValue = "false")
                    boolean dryRun,
            HttpServletRequest request)
            throws IOException {
        WorldCall call = calls.open(name, caller, Role.BUILDER, key);
        return imports.run(call, request.getInputStream(), new Imports.Request(at, frame, dryRun));
    }

    @GetMapping("/export")
    @Operation(summary = "Export a box as a .vox, a .schem or a textured .glb")
    @ApiResponse(
            responseCode = "200",
            description = "The file",
            content = {
                @Content(
                        mediaType = MediaType.APPLICATION_OCTET_STREAM_VALUE,
                        schema = @Schema(type = "string", format = "binary")),
                @Content(mediaType = ExportFormat.GLB_TYPE, schema = @Schema(type = "string", format = "binary"))
            })
    void exportBox(
            Caller caller,
            @PathVariable String name,
            @Parameter(schema = @Schema(allowableValues = {"vox", "schem", "glb"})) @RequestParam String format,
            @RequestParam Pos from,
            @RequestParam Pos to,
            HttpServletResponse response)
            throws IOException {
        WorldCall call = calls.viewing(name, caller);
        ExportFormat chosen = ExportFormat.named(format);
        exports.run(call, CellBox.of(from, to), chosen, () -> {
            response.setContentType(chosen.mediaType());
            response.setHeader(
                    HttpHeaders.CONTENT_DISPOSITION,
                    ContentDisposition.attachment()
                            .filename(name + "." + chosen.extension())
                            .build()
                            .toString());
            return response.getOutputStream();
        });
    }
}
