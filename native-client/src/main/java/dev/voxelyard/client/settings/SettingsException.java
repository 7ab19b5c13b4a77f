package dev.voxelyard.client.settings;

import java.nio.file.Path;

/** The settings cannot be used. The message is one line that names the file, the key and the cause. */
public final class SettingsException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    SettingsException(Path file, String cause) {
        super(file + ": " + cause);
    }
}
