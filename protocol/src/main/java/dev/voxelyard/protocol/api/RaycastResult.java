package dev.voxelyard.protocol.api;

import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.space.Vec3;
import org.jspecify.annotations.Nullable;

/** What a ray met; {@code hit} is null if it met nothing. */
public record RaycastResult(@Nullable Hit hit, long revision) {
    /** The normal points against the ray, and is 0,0,0 if the ray starts inside a solid block. */
    public record Hit(String block, Pos pos, Vec3 point, Pos normal, double distance) {}
}
