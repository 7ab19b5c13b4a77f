package dev.voxelyard.client.render;

import dev.voxelyard.engine.collision.Box;
import java.util.List;

/**
 * What one frame shows.
 *
 * @param dayTime 0 at midnight, and 0.5 at noon
 * @param seconds the clock of water, wind and clouds
 * @param selection the boxes to outline
 * @param ownPlayer the player whose body is left out, or -1
 */
public record Shot(Camera camera, double dayTime, double seconds, List<Box> selection, long ownPlayer) {}
