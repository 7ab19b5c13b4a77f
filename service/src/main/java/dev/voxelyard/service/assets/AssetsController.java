package dev.voxelyard.service.assets;

import dev.voxelyard.content.bake.BakedAssets;
import dev.voxelyard.content.bake.NamedAssets;
import dev.voxelyard.service.access.Caller;
import dev.voxelyard.service.access.Role;
import dev.voxelyard.service.api.ApiException;
import dev.voxelyard.service.api.ErrorCode;
import dev.voxelyard.service.api.Text;
import dev.voxelyard.service.host.WorldContent;
import dev.voxelyard.service.host.Worlds;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Duration;
import org.springframework.http.CacheControl;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1/worlds/{name}/assets/{hash}")
@Tag(name = "Assets")
final class AssetsController {
    /** Private, since a shared cache would hand a private world's assets to anyone. */
    private static final CacheControl FOR_GOOD =
            CacheControl.maxAge(Duration.ofDays(365)).cachePrivate().immutable();

    private final Worlds worlds;
    private final WorldAssets assets;

    AssetsController(Worlds worlds, WorldAssets assets) {
        this.worlds = worlds;
        this.assets = assets;
    }

    @GetMapping("/models.json")
    @Operation(summary = "Get a world's baked block models, by the hash in the view stream's header")
    @ApiResponse(
            responseCode = "200",
            description = "The models",
            content = @Content(mediaType = MediaType.APPLICATION_JSON_VALUE, schema = @Schema(type = "object")))
    ResponseEntity<byte[]> getModels(Caller caller, @PathVariable String name, @PathVariable String hash) {
        return file(MediaType.APPLICATION_JSON, find(caller, name, hash).modelsJson());
    }

    @GetMapping("/atlas.png")
    @Operation(summary = "Get a world's texture atlas, by the hash in the view stream's header")
    @ApiResponse(
            responseCode = "200",
            description = "The atlas",
            content = @Content(mediaType = MediaType.IMAGE_PNG_VALUE))
    ResponseEntity<byte[]> getAtlas(Caller caller, @PathVariable String name, @PathVariable String hash) {
        return file(MediaType.IMAGE_PNG, find(caller, name, hash).atlasPng());
    }

    @GetMapping("/model")
    @Operation(summary = "Get the triangles of a model, by the name that a bone or an item gives")
    @ApiResponse(
            responseCode = "200",
            description = "The model",
            content = @Content(mediaType = MediaType.APPLICATION_JSON_VALUE, schema = @Schema(type = "object")))
    ResponseEntity<byte[]> getModel(
            Caller caller, @PathVariable String name, @PathVariable String hash, @RequestParam("name") String model) {
        return file(
                MediaType.APPLICATION_JSON,
                named(caller, name, hash)
                        .modelJson(model)
                        .orElseThrow(() -> new ApiException(
                                ErrorCode.NOT_FOUND, "No pack of the world has the model " + Text.quote(model) + ".")));
    }

    @GetMapping("/texture")
    @Operation(summary = "Get a texture, by the name that a model, a slot or an item gives")
    @ApiResponse(
            responseCode = "200",
            description = "The texture, or a stand-in if no pack has it",
            content = @Content(mediaType = MediaType.IMAGE_PNG_VALUE))
    ResponseEntity<byte[]> getTexture(
            Caller caller, @PathVariable String name, @PathVariable String hash, @RequestParam("name") String texture) {
        return file(MediaType.IMAGE_PNG, named(caller, name, hash).texturePng(texture));
    }

    @GetMapping("/items.json")
    @Operation(summary = "Get the caption, icon and model of each of a world's item types")
    @ApiResponse(
            responseCode = "200",
            description = "The items",
            content = @Content(mediaType = MediaType.APPLICATION_JSON_VALUE, schema = @Schema(type = "object")))
    ResponseEntity<byte[]> getItems(Caller caller, @PathVariable String name, @PathVariable String hash) {
        return file(MediaType.APPLICATION_JSON, named(caller, name, hash).itemsJson());
    }

    private NamedAssets named(Caller caller, String name, String hash) {
        WorldContent content = worlds.host(name, caller, Role.VIEWER).content();
        requireHash(assets.of(content), hash);
        return new NamedAssets(content.packs());
    }

    private BakedAssets find(Caller caller, String name, String hash) {
        BakedAssets current = assets.of(worlds.host(name, caller, Role.VIEWER).content());
        requireHash(current, hash);
        return current;
    }

    private static void requireHash(BakedAssets current, String hash) {
        if (!current.hash().equals(hash)) {
            throw new ApiException(
                            ErrorCode.NOT_FOUND,
                            "The world's assets have the hash " + current.hash() + ", not " + Text.quote(hash) + ".")
                    .with("assets", current.hash());
        }
    }

    private static ResponseEntity<byte[]> file(MediaType type, byte[] bytes) {
        return ResponseEntity.ok().contentType(type).cacheControl(FOR_GOOD).body(bytes);
    }
}
