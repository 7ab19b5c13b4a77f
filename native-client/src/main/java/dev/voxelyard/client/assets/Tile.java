package dev.voxelyard.client.assets;

/**
 * A texture's rectangle in the atlas. The further frames of an animation lie to its right.
 *
 * @param maxLevel the coarsest mipmap level that does not mix it with another
 */
public record Tile(int x, int y, int width, int height, int maxLevel, int frames) {
    public Tile {
        frames = Math.max(1, frames);
    }
}
