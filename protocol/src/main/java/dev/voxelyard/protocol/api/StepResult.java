package dev.voxelyard.protocol.api;

import dev.voxelyard.engine.space.Vec3;

/** Where a player got. If that is not where it was sent, {@code corrected} is true. */
public record StepResult(Vec3 pos, boolean corrected, boolean grounded, long teleports) {}
