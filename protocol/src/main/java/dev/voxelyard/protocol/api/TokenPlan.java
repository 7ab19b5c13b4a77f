package dev.voxelyard.protocol.api;

import dev.voxelyard.engine.space.CellBox;
import java.util.List;

/** A token to make. */
public final class TokenPlan extends Members {
    /** The name shows as the actor of the token's changes. */
    public TokenPlan(String name, TokenRole role) {
        put("name", name);
        put("role", role);
    }

    /** Confines a builder's writes to a box. */
    public TokenPlan box(CellBox box) {
        put("box", box);
        return this;
    }

    /** Gives the role on these worlds alone, in place of all. */
    public TokenPlan worlds(String... names) {
        put("worlds", List.of(names));
        return this;
    }
}
