package dev.voxelyard.service.access;

import dev.voxelyard.engine.space.CellBox;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Who sent a request. A controller takes it as a parameter; a WebSocket handshake finds it in the request attribute
 * {@link #ATTRIBUTE}.
 *
 * @param tokenId empty without a token
 * @param name the actor of the caller's changes
 * @param role null without a token
 * @param worlds the worlds that the role holds for; null for all
 * @param box where the caller may change cells; null for everywhere
 * @param address where the request came from
 */
public record Caller(
        String tokenId,
        String name,
        @Nullable Role role,
        @Nullable Set<String> worlds,
        @Nullable CellBox box,
        String address) {
    public static final String ATTRIBUTE = "dev.voxelyard.caller";

    public static Caller anonymous(String address) {
        return new Caller("", "anonymous", null, Set.of(), null, address);
    }

    public boolean isAnonymous() {
        return role == null;
    }

    /** The token's role on a world, whatever the world's visibility. */
    public Optional<Role> roleOn(String world) {
        return worlds == null || worlds.contains(world) ? Optional.ofNullable(role) : Optional.empty();
    }
}
