package dev.voxelyard.protocol.client;

import org.jspecify.annotations.Nullable;

/** Any failure of a call. Its message is one line, fit to show to a user. */
public sealed class VoxelyardException extends RuntimeException permits ConnectionException, ProblemException {
    private static final long serialVersionUID = 1L;

    VoxelyardException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }

    /** Keeps the thread's interrupt for the caller to see. */
    static VoxelyardException interrupted(InterruptedException cause) {
        Thread.currentThread().interrupt();
        return new VoxelyardException("Interrupted while waiting for the service.", cause);
    }
}
