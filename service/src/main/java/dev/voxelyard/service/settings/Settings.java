package dev.voxelyard.service.settings;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The service's own settings, with defaults filled in and folders made absolute.
 *
 * @param adminToken null if one is to be made and kept in the data folder
 * @param metricsToken null if only admins may read the metrics
 * @param signInLink whether the start prints a link that signs an admin in
 * @param demoWorld whether the first start creates the public world {@code demo}
 * @param origins sites other than the service's own whose pages may use a session or a WebSocket
 */
public record Settings(
        Path dataDir,
        Path packsDir,
        @Nullable String adminToken,
        @Nullable String metricsToken,
        boolean signInLink,
        boolean demoWorld,
        List<String> origins) {
    /** Leaves out the tokens. */
    @Override
    public String toString() {
        return "Settings[dataDir=" + dataDir + ", packsDir=" + packsDir + "]";
    }
}
