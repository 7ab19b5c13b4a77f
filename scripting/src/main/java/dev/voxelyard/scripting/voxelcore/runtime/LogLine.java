package dev.voxelyard.scripting.voxelcore.runtime;

import dev.voxelyard.scripting.lua.LuaError;
import org.jspecify.annotations.Nullable;

/**
 * One line of a world's script log.
 *
 * @param traceback the calls that led to an error; else empty
 * @param cause what ended a script, if the line reports that
 */
public record LogLine(Level level, SourceLine source, String message, String traceback, LuaError.@Nullable Kind cause) {
    public LogLine(Level level, SourceLine source, String message, String traceback) {
        this(level, source, message, traceback, null);
    }

    /** From the least to the most serious. */
    public enum Level {
        INFO,
        WARNING,
        ERROR,
        /** An error after which a handler no longer runs. A log must not drop it. */
        SWITCHED_OFF
    }
}
