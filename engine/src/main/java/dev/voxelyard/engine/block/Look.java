package dev.voxelyard.engine.block;

import java.util.Collections;
import java.util.List;

/**
 * How one variant of a block is drawn.
 *
 * @param textures six texture names, in {@link dev.voxelyard.engine.space.Direction} order
 * @param drawGroup 0 for ordinary blocks; a block of another group hides only the faces of its own group
 */
public record Look(Model model, List<String> textures, Culling culling, int drawGroup) {
    /** The name of the texture that stands in for a missing one. */
    public static final String MISSING_TEXTURE = "notfound";

    public Look {
        if (textures.size() != 6) {
            throw new IllegalArgumentException("A block has 6 textures, not " + textures.size());
        }
        textures = List.copyOf(textures);
    }

    public static Look of(Model model, String texture) {
        return new Look(model, Collections.nCopies(6, texture), Culling.DEFAULT, 0);
    }

    /** Whether faces between blocks of one draw group are left out. */
    public enum Culling {
        DEFAULT,
        /** Left out unless the client's dense-render setting is on. */
        OPTIONAL,
        DISABLED
    }
}
