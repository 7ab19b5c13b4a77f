package dev.voxelyard.protocol.api;

import dev.voxelyard.engine.space.Vec3;
import java.util.List;

/** An entity type of a world's packs. */
public record EntityTypeInfo(
        String name, List<String> components, Vec3 hitbox, String bodyType, String skeleton, boolean solid) {}
