package dev.voxelyard.scripting.voxelcore.runtime;

/**
 * One line of a world's script log.
 *
 * @param traceback the calls that led to an error; else empty
 */
public record LogLine(Level level, SourceLine source, String message, String traceback) {
    /** From the least to the most serious. */
    public enum Level {
        INFO,
        WARNING,
        ERROR,
        /** An error after which a handler no longer runs. A log must not drop it. */
        SWITCHED_OFF
    }
}
