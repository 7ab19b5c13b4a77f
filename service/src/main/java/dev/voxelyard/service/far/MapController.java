package dev.voxelyard.service.far;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.voxelyard.engine.space.ColumnKey;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.store.StoredWorld;
import dev.voxelyard.engine.store.WorldSettings;
import dev.voxelyard.protocol.view.ViewArea;
import dev.voxelyard.service.access.Caller;
import dev.voxelyard.service.access.Role;
import dev.voxelyard.service.host.Origin;
import dev.voxelyard.service.host.Worlds;
import dev.voxelyard.service.worlds.WorldCall;
import dev.voxelyard.service.worlds.WorldCalls;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.springframework.http.CacheControl;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.util.DigestUtils;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Worlds")
final class MapController {
    /** Private, since a shared cache would hand a private world's map to anyone. */
    private static final CacheControl BRIEFLY =
            CacheControl.maxAge(Duration.ofMinutes(1)).cachePrivate();

    private static final int MOST_PICTURES = 256;

    /** The columns this close to the spawn point are generated for the picture if they cannot be sketched. */
    private static final int SPAWN_RADIUS = 3;

    private final Worlds worlds;
    private final WorldCalls calls;
    private final Surveys surveys;

    /** So that a gallery does not open every world that it shows. */
    private final Cache<Version, ResponseEntity<byte[]>> pictures =
            Caffeine.newBuilder().maximumSize(MOST_PICTURES).build();

    MapController(Worlds worlds, WorldCalls calls, Surveys surveys) {
        this.worlds = worlds;
        this.calls = calls;
        this.surveys = surveys;
    }

    @GetMapping("/api/v1/worlds/{name}/map.png")
    @Operation(summary = "Get a picture of the land around a world's spawn point, from above")
    @ApiResponse(
            responseCode = "200",
            description = "The picture",
            content = @Content(mediaType = MediaType.IMAGE_PNG_VALUE))
    CompletableFuture<ResponseEntity<byte[]>> getMap(Caller caller, @PathVariable String name) {
        StoredWorld world = worlds.find(name, caller, Role.VIEWER);
        Version version = new Version(world.id(), world.revision(), world.settings());
        ResponseEntity<byte[]> known = pictures.getIfPresent(version);
        if (known != null && worlds.ifOpen(name) == null) {
            return CompletableFuture.completedFuture(known);
        }
        WorldCall call = calls.viewing(name, caller);
        Survey survey = surveys.of(call.host());
        return survey.read(() -> {
            byte[] png = draw(survey, call.host().generator().spawn(), call.origin());
            ResponseEntity<byte[]> reply = ResponseEntity.ok()
                    .contentType(MediaType.IMAGE_PNG)
                    .cacheControl(BRIEFLY)
                    .eTag(DigestUtils.md5DigestAsHex(png))
                    .body(png);
            pictures.put(version, reply);
            return reply;
        });
    }

    private static byte[] draw(Survey survey, Pos spawn, Origin origin) {
        survey.explore(new ViewArea(spawn.x() >> 4, spawn.z() >> 4, SPAWN_RADIUS).columns());
        Long2ObjectMap<Tile> tiles = new Long2ObjectOpenHashMap<>();
        return MapPicture.png(
                spawn,
                (x, z) -> tiles.computeIfAbsent(
                                Tile.keyOf(ColumnKey.ofCell(x, z)), (long key) -> survey.current(key, origin))
                        .get(x, z));
    }

    private record Version(long world, long revision, WorldSettings settings) {}
}
