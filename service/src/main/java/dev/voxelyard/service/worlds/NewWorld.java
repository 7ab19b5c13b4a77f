package dev.voxelyard.service.worlds;

import dev.voxelyard.service.api.ApiException;
import dev.voxelyard.service.api.ErrorCode;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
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
        String grid,

        @Schema(description = "The name of a world to fork. Only name and visibility go with it") @Nullable
        String copyOf) {

    /** Refuses members that a fork takes from its source. */
    void checkAsFork() {
        if (Stream.of(packs, generator, seed, minY, maxY, grid).anyMatch(Objects::nonNull)) {
            throw new ApiException(
                    ErrorCode.INVALID_VALUE,
                    "A fork has the packs, generator, seed, height and grid of its source. With 'copyOf', give only 'name' and 'visibility'.");
        }
    }
}
