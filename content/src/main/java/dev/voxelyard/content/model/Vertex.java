package dev.voxelyard.content.model;

import dev.voxelyard.engine.space.Vec3;

/** A corner of a triangle. {@code v} runs upwards. */
public record Vertex(Vec3 position, double u, double v, Vec3 normal) {}
