package dev.voxelyard.content.files;

import java.io.IOException;

/** A folder or zip holds more than its {@link PackLimits} allow. */
public final class LimitExceededException extends IOException {
    private static final long serialVersionUID = 1L;

    private final boolean tooManyFiles;

    private LimitExceededException(String message, boolean tooManyFiles) {
        super(message);
        this.tooManyFiles = tooManyFiles;
    }

    static LimitExceededException files(PackLimits limits) {
        return new LimitExceededException("It holds more than the limit of " + limits.files() + " files", true);
    }

    static LimitExceededException bytes(PackLimits limits) {
        return new LimitExceededException("It unpacks to more than the limit of " + limits.bytes() + " bytes", false);
    }

    /** Whether the limit is that of files, and not of bytes. */
    public boolean tooManyFiles() {
        return tooManyFiles;
    }
}
