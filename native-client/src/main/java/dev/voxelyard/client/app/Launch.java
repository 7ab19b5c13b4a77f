package dev.voxelyard.client.app;

import dev.voxelyard.client.settings.Settings;
import dev.voxelyard.protocol.client.VoxelyardClient;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * What the command line and the settings ask for.
 *
 * @param signedIn whether the client has a token
 * @param world null to let the user pick one
 * @param playerName null for the token's own
 * @param viewpoint null to start where the player was left, or at the spawn point
 * @param dayTime null for the world's own time
 * @param screenshot where to save one picture before exiting, or null to play
 */
public record Launch(
        VoxelyardClient client,
        boolean signedIn,
        Settings settings,
        Path settingsFile,
        @Nullable String world,
        @Nullable String playerName,
        @Nullable Viewpoint viewpoint,
        @Nullable Double dayTime,
        int viewDistance,
        @Nullable Path screenshot) {

    Launch inWorld(String name) {
        return new Launch(
                client,
                signedIn,
                settings,
                settingsFile,
                name,
                playerName,
                viewpoint,
                dayTime,
                viewDistance,
                screenshot);
    }
}
