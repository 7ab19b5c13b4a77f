package dev.voxelyard.service.worlds;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.store.PackVersion;
import dev.voxelyard.engine.store.StoredWorld;
import dev.voxelyard.engine.store.WorldSettings;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A world as the API shows it. */
record WorldView(
        String name,
        List<String> packs,

        @Schema(description = "Packs that it runs in the version that was imported with it, not the server's")
        List<String> ownPacks,

        String generator,
        long seed,
        Visibility visibility,
        int minY,
        int maxY,
        String grid,
        boolean paused,
        List<CellBox> keepLoaded,
        Instant created,
        long revision,

        @Schema(description = "Where a first visitor stands. Lists leave it out")
        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Nullable
        Pos spawn,

        @Schema(description = "Only in the reply to a fork or an import: what was installed, or left out")
        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Nullable
        List<String> notes) {

    static WorldView of(StoredWorld world, @Nullable Pos spawn, @Nullable List<String> notes) {
        WorldSettings settings = world.settings();
        return new WorldView(
                settings.name(),
                settings.packs(),
                settings.ownPacks().stream().map(PackVersion::id).toList(),
                settings.generator(),
                settings.seed(),
                settings.isPublic() ? Visibility.PUBLIC : Visibility.PRIVATE,
                settings.height().minY(),
                settings.height().maxY(),
                settings.grid(),
                settings.paused(),
                settings.keepLoaded(),
                world.created(),
                world.revision(),
                spawn,
                notes);
    }
}
