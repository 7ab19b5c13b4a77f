package dev.voxelyard.engine.block;

import dev.voxelyard.engine.space.Direction;
import java.util.Map;

/**
 * How a block and the faces of its neighbours take to each other.
 *
 * @param attachable whether other blocks may be placed against it
 * @param supportSide its own side on which a grounded block of one cell needs its ground
 * @param forms the block that is placed in its stead, by the normal of the clicked face. It cannot go against a face
 *     that is not listed, unless none is.
 */
public record Mounting(boolean attachable, Direction supportSide, Map<Direction, String> forms) {
    public static final Mounting DEFAULT = new Mounting(true, Direction.NEG_Y, Map.of());

    public Mounting {
        forms = Map.copyOf(forms);
    }
}
