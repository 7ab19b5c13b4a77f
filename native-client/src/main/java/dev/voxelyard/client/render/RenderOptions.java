package dev.voxelyard.client.render;

/**
 * What a user can trade for speed or calm.
 *
 * @param dense whether the inner faces of leaves and the like are drawn
 * @param motion whether water, clouds, plants and animated textures move
 */
public record RenderOptions(boolean dense, boolean shadows, boolean motion) {
    public static final RenderOptions DEFAULT = new RenderOptions(true, true, true);
}
