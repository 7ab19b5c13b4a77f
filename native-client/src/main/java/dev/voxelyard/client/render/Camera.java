package dev.voxelyard.client.render;

import dev.voxelyard.engine.space.Vec3;

/**
 * Where a picture is taken from.
 *
 * @param yaw in radians: 0 looks along -Z, and a quarter turn along -X
 * @param pitch in radians, upwards
 * @param fieldOfView in degrees, from the picture's top to its bottom
 */
public record Camera(Vec3 eye, double yaw, double pitch, double fieldOfView) {
    /** Of length 1. */
    public Vec3 forward() {
        return new Vec3(-Math.sin(yaw) * Math.cos(pitch), Math.sin(pitch), -Math.cos(yaw) * Math.cos(pitch));
    }
}
