package dev.voxelyard.engine.terrain;

/**
 * What a place looks like from far above.
 *
 * @param y the height of its highest cell
 * @param floorY the height of the ground under a liquid; else the same as {@code y}
 */
public record Sketch(int y, int cell, int floorY, int floorCell) {
    static Sketch dry(int y, int cell) {
        return new Sketch(y, cell, y, cell);
    }
}
