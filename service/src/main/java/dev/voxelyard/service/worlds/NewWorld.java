package dev.voxelyard.service.worlds;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A request to make a world. */
record NewWorld(
        @Schema(example = "island") String name,

        @Schema(description = "Pack ids; their dependencies are added. Default: base") @Nullable
        List<String> packs,

        @Schema(description = "empty, flat or terrain (the default)") @Nullable
        String generator,

        @Schema(description = "Default: random") @Nullable Long seed,
        @Schema(description = "Default: private") @Nullable Visibility visibility,

        @Schema(description = "The lowest layer. Default: 0") @Nullable
        Integer minY,

        @Schema(description = "The highest layer. Default: 255") @Nullable
        Integer maxY,

        @Schema(description = "large (the default) or small") @Nullable
        String grid) {}
