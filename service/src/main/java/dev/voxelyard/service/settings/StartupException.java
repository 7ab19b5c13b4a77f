package dev.voxelyard.service.settings;

import org.jspecify.annotations.Nullable;

/** The service cannot start. The message is one line that tells the operator why, and what to do. */
public final class StartupException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public StartupException(String message) {
        this(message, null);
    }

    public StartupException(String message, @Nullable Throwable cause) {
        super(message.strip().replaceAll("\\s*\\R\\s*", " "), cause);
    }
}
