package dev.voxelyard.protocol.api;

import dev.voxelyard.engine.space.CellBox;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An access token.
 *
 * @param worlds null for a role on all worlds
 * @param box the cells that its writes are confined to, if it is
 * @param token the secret; only the reply that made the token has it
 */
public record TokenInfo(
        long id,
        String name,
        TokenRole role,
        @Nullable List<String> worlds,
        @Nullable CellBox box,
        Instant created,
        @Nullable String token) {
    /** Leaves out the secret. */
    @Override
    public String toString() {
        return "TokenInfo[id=" + id + ", name=" + name + ", role=" + role + ", worlds=" + worlds + "]";
    }
}
