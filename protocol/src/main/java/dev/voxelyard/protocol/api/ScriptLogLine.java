package dev.voxelyard.protocol.api;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A line of a world's script log.
 *
 * @param time when it was last logged
 * @param level {@code info}, {@code warning} or {@code error}
 * @param count how often it was logged
 */
public record ScriptLogLine(
        long id,
        Instant time,
        String level,
        @Nullable String pack,
        @Nullable String file,
        @Nullable Integer line,
        String message,
        @Nullable String traceback,
        long count) {}
