package dev.voxelyard.engine.block;

/**
 * How a block's look answers to wind and weather.
 *
 * @param waving whether it sways in the wind
 * @param climateTint whether its greens shift with the temperature and humidity of its place
 */
public record Foliage(boolean waving, boolean climateTint) {
    public static final Foliage NONE = new Foliage(false, false);
}
