package dev.voxelyard.service.settings;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The service's own settings, with defaults filled in and folders made absolute.
 *
 * @param adminToken null if one is to be made and kept in the data folder
 * @param demoWorld whether the first start creates the public world {@code demo}
 * @param origins sites other than the service's own whose pages may use a session or a WebSocket
 */
public record Settings(
        Path dataDir, Path packsDir, @Nullable String adminToken, boolean demoWorld, List<String> origins) {
    /** Leaves out the token. */
    @Override
    public String toString() {
        return "Settings[dataDir=" + dataDir + ", packsDir=" + packsDir + "]";
    }
}
