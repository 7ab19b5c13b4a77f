package dev.voxelyard.service.worlds;

import dev.voxelyard.engine.space.CellBox;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A request to change a world; what it leaves out stays. */
record WorldPatch(
        @Nullable Visibility visibility,

        @Schema(description = "Stops ticks; edits still work") @Nullable
        Boolean paused,

        @Schema(description = "Boxes that stay in memory and always tick") @Nullable
        List<CellBox> keepLoaded,

        @Schema(description = "Replaces the list of packs, with no restart") @Nullable
        List<String> packs,

        @Schema(description = "Those of the versions that came with an imported world that it goes on running")
        @Nullable
        List<String> ownPacks) {}
