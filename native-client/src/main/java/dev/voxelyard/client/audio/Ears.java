package dev.voxelyard.client.audio;

import dev.voxelyard.engine.player.Gaze;
import dev.voxelyard.engine.space.Vec3;

/**
 * Where the listener is.
 *
 * @param velocity in cells a second
 */
public record Ears(Vec3 pos, Vec3 velocity, Gaze gaze) {
    static final Ears AT_ORIGIN = new Ears(new Vec3(0, 0, 0), new Vec3(0, 0, 0), Gaze.AHEAD);
}
