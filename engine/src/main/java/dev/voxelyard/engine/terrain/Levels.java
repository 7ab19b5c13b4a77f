package dev.voxelyard.engine.terrain;

import dev.voxelyard.engine.space.Height;

/**
 * Fits the landscape into a world's height. Landforms are shaped as <em>elevations</em>, in cells above the sea of a
 * world of 256 layers or more; a shorter world has the same map, flattened.
 */
record Levels(Height height) {
    private static final int FULL_RELIEF_LAYERS = 256;

    /** The y of the highest water: a quarter of the way up. */
    int sea() {
        return height.minY() + Math.max(0, layers() / 4 - 1);
    }

    /** The y of the highest solid cell. The top layer stays free, so a world of one layer has its ground below it. */
    int ground(double elevation) {
        double scale = Math.min(1, (double) layers() / FULL_RELIEF_LAYERS);
        int y = sea() + (int) Math.floor(elevation * scale);
        return Math.min(height.maxY() - 1, Math.max(height.minY(), y));
    }

    private int layers() {
        return height.maxY() - height.minY() + 1;
    }
}
