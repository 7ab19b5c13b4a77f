package dev.voxelyard.engine.block;

/**
 * The rules for putting a block down and picking it out.
 *
 * @param replaceable whether another block may be placed into its cell
 * @param selectable whether rays hit it
 */
public record Placement(boolean replaceable, boolean selectable, Grounding grounding) {
    public static final Placement DEFAULT = new Placement(false, true, Grounding.NONE);

    /** Which cells of a block's underside must rest on something solid for it to stay. */
    public enum Grounding {
        NONE,
        ANY,
        ALL,
        ORIGIN
    }
}
