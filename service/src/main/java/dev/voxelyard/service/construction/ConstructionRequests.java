package dev.voxelyard.service.construction;

import dev.voxelyard.engine.space.Pos;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The bodies of the construction routes. Only a socket call gives {@code pos}; a route has it in its path. */
final class ConstructionRequests {
    private ConstructionRequests() {}

    @Schema(name = "ToolHits")
    record Hit(
            @Schema(hidden = true) @Nullable Pos pos,

            @Schema(
                    description = "Welder or AngleGrinder (the defaults), or either with a tier from 2 to 4",
                    example = "Welder2")
            @Nullable
            String tool,

            @Schema(description = "Default: 1") @Nullable Integer hits,

            @Schema(description = "The id of a player, to whom the tool's reach and cooldown apply") @Nullable
            Long player) {}

    record UseBlock(
            @Schema(hidden = true) @Nullable Pos pos,

            @Schema(description = "Of the use object. Default: 0") @Nullable
            Integer index,

            @Schema(
                    description =
                            "1 manipulates, 2 opens the terminal, 4 the inventory. Default: the object's primary action")
            @Nullable
            Integer action) {}

    record InstancePatch(
            @Schema(hidden = true) @Nullable Pos pos,

            @Schema(description = "Below the build integrity it is damage; above, it builds") @Nullable
            Double integrity,

            @Nullable Map<String, Object> properties) {}

    record SpeedPatch(
            @Schema(description = "0.5 to 5") @Nullable Double welderSpeedMultiplier,
            @Schema(description = "0.5 to 5") @Nullable Double grinderSpeedMultiplier) {}
}
