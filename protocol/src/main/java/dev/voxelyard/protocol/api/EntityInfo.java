package dev.voxelyard.protocol.api;

import dev.voxelyard.engine.space.Vec3;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An entity. Matrices are 16 numbers, column by column.
 *
 * @param pos the centre of its body
 * @param player the player whose body it is
 */
public record EntityInfo(
        long id,
        String type,
        Vec3 pos,
        Vec3 velocity,
        Vec3 size,
        List<Double> rotation,
        @Nullable Long player,
        List<String> components,
        Body body,
        Skeleton skeleton,
        long revision) {
    /** How it moves and collides. */
    public record Body(
            String type,
            boolean enabled,
            Vec3 size,
            double gravityScale,
            double linearDamping,
            double mass,
            double elasticity,
            boolean crouching,
            boolean grounded) {}

    /** How it looks. */
    public record Skeleton(String name, boolean visible, Vec3 color, Map<String, String> textures, List<Bone> bones) {}

    /** A bone. Its parent is an index in the list of bones, and null for the root. */
    public record Bone(
            @Nullable String name,
            @Nullable Integer parent,
            @Nullable String model,
            Vec3 offset,
            List<Double> matrix,
            boolean visible) {}
}
