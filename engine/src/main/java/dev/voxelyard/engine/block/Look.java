package dev.voxelyard.engine.block;

import java.util.Collections;
import java.util.List;

/**
 * How one variant of a block is drawn.
 *
 * @param textures six texture names, in {@link dev.voxelyard.engine.space.Direction} order
 * @param drawGroup 0 for ordinary blocks; a block of another group hides only the faces of its own group
 * @param tints a colour {@code 0xRRGGBB} that multiplies each of the six textures. Models other than cubes and quads
 *     take the first for all their faces.
 */
public record Look(Model model, List<String> textures, Culling culling, int drawGroup, List<Integer> tints) {
    /** The tint that changes nothing. */
    public static final int WHITE = 0xFFFFFF;

    /** The name of the texture that stands in for a missing one. */
    public static final String MISSING_TEXTURE = "notfound";

    public Look {
        if (textures.size() != 6) {
            throw new IllegalArgumentException("A block has 6 textures, not " + textures.size());
        }
        textures = List.copyOf(textures);
        if (tints.size() != 6) {
            throw new IllegalArgumentException("A block has 6 tints, not " + tints.size());
        }
        tints = List.copyOf(tints);
    }

    public Look(Model model, List<String> textures, Culling culling, int drawGroup) {
        this(model, textures, culling, drawGroup, Collections.nCopies(6, WHITE));
    }

    /** The same with one tint on all sides. */
    public Look tinted(int tint) {
        return new Look(model, textures, culling, drawGroup, Collections.nCopies(6, tint));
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
