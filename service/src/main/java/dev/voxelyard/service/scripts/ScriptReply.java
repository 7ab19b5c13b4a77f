package dev.voxelyard.service.scripts;

import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** The reply to a chunk of Lua or a console command. */
record ScriptReply(
        @Schema(description = "The first value that it returned") @Nullable
        Object result,

        @Schema(description = "What was printed or logged meanwhile")
        String output,

        @Schema(description = "The world's revision afterwards")
        long revision,

        @Schema(description = "How many cells changed") long changed) {}
