package dev.voxelyard.service.scripts;

import dev.voxelyard.service.api.ApiException;
import dev.voxelyard.service.api.ErrorCode;
import dev.voxelyard.service.api.Text;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A line of a world's script log, as the API gives it. */
record LogEntry(
        @Schema(description = "Rises with each line") long id,
        @Schema(description = "When it was last logged") Instant time,
        Level level,

        @Schema(description = "Null if the line comes from no pack") @Nullable
        String pack,

        @Nullable String file,
        @Nullable Integer line,
        String message,

        @Schema(description = "The calls that led to an error") @Nullable
        String traceback,

        @Schema(description = "How often this warning or error was logged")
        long count) {

    /** From the least to the most serious. */
    enum Level {
        INFO,
        WARNING,
        ERROR;

        static Level named(String name) {
            return Arrays.stream(values())
                    .filter(level -> level.name().equalsIgnoreCase(name))
                    .findFirst()
                    .orElseThrow(() -> new ApiException(
                            ErrorCode.MALFORMED,
                            "'level' must be info, warning or error, not " + Text.quote(name) + "."));
        }
    }
}
