package dev.voxelyard.service.scripts;

import dev.voxelyard.engine.space.CellBox;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** The bodies of the script routes, and the parameters of their twins on the WebSocket. */
final class ScriptRequests {
    private static final String AREA = "A box to load first. Cells that are not loaded read as -1 and ignore writes";

    private ScriptRequests() {}

    record RunLua(
            @Schema(example = "return block.name(block.get(0, 64, 0))")
            String code,

            @Schema(description = AREA) @Nullable CellBox area) {}

    record RunCommand(
            @Schema(example = "time.set 0.5") String command,
            @Schema(description = AREA) @Nullable CellBox area) {}

    record ReadLog(
            @Nullable String level,
            @Nullable Integer limit,
            @Nullable String cursor) {}

    record ListCommands(@Nullable Integer limit, @Nullable String cursor) {}
}
