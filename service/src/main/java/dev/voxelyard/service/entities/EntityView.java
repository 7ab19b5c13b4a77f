package dev.voxelyard.service.entities;

import dev.voxelyard.engine.entity.Body;
import dev.voxelyard.engine.entity.BodyType;
import dev.voxelyard.engine.entity.EntityDefinition;
import dev.voxelyard.engine.entity.EntityState;
import dev.voxelyard.engine.entity.Matrix;
import dev.voxelyard.engine.entity.Rig;
import dev.voxelyard.engine.entity.Skeleton;
import dev.voxelyard.engine.space.Vec3;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An entity as callers see it. Matrices are 16 numbers, column by column. */
record EntityView(
        long id,
        String type,
        @Schema(description = "The centre of its body") List<Double> pos,
        List<Double> velocity,
        List<Double> size,
        List<Double> rotation,

        @Schema(description = "The player whose body it is") @Nullable
        Long player,

        List<String> components,
        BodyView body,
        SkeletonView skeleton,
        long revision) {

    static EntityView of(EntityState entity, long revision) {
        return new EntityView(
                entity.id(),
                entity.definition().name(),
                numbers(entity.pos()),
                numbers(entity.motion().velocity()),
                numbers(entity.transform().size()),
                numbers(entity.transform().rotation()),
                entity.owner().exists() ? entity.owner().player() : null,
                componentsOf(entity.definition()),
                BodyView.of(entity.body(), entity.motion().grounded()),
                SkeletonView.of(entity.rig()),
                revision);
    }

    private static List<String> componentsOf(EntityDefinition type) {
        return type.components().stream().map(EntityDefinition.Component::name).toList();
    }

    private static List<Double> numbers(Vec3 vector) {
        return List.of(vector.x(), vector.y(), vector.z());
    }

    /** Each as the shortest decimal that gives its float back. */
    private static List<Double> numbers(Matrix matrix) {
        return Arrays.stream(matrix.toArray())
                .mapToObj(element -> Double.valueOf(Float.toString((float) element)))
                .toList();
    }

    private static @Nullable String unlessEmpty(String name) {
        return name.isEmpty() ? null : name;
    }

    record BodyView(
            BodyType type,
            boolean enabled,
            List<Double> size,
            double gravityScale,
            double linearDamping,
            double mass,
            double elasticity,
            boolean crouching,
            boolean grounded) {
        static BodyView of(Body body, boolean grounded) {
            return new BodyView(
                    body.type(),
                    body.enabled(),
                    numbers(body.size()),
                    body.gravityScale(),
                    body.linearDamping(),
                    body.mass(),
                    body.elasticity(),
                    body.crouching(),
                    grounded);
        }
    }

    record SkeletonView(
            String name, boolean visible, List<Double> color, Map<String, String> textures, List<BoneView> bones) {
        static SkeletonView of(Rig rig) {
            List<BoneView> bones = IntStream.range(0, rig.poses().size())
                    .mapToObj(bone -> BoneView.of(rig, bone))
                    .toList();
            return new SkeletonView(rig.skeleton().name(), rig.visible(), numbers(rig.color()), rig.textures(), bones);
        }
    }

    record BoneView(
            @Nullable String name,

            @Schema(description = "An index in the list of bones; null for the root") @Nullable
            Integer parent,

            @Nullable String model,
            List<Double> offset,

            @Schema(description = "Its pose, which applies after its offset from its parent")
            List<Double> matrix,

            boolean visible) {
        static BoneView of(Rig rig, int index) {
            Skeleton.Bone bone = rig.skeleton().bones().get(index);
            Rig.Pose pose = rig.poses().get(index);
            return new BoneView(
                    unlessEmpty(bone.name()),
                    bone.parent() < 0 ? null : bone.parent(),
                    unlessEmpty(rig.model(index)),
                    numbers(bone.offset()),
                    numbers(pose.matrix()),
                    pose.visible());
        }
    }

    record EntityTypeView(
            String name,
            List<String> components,
            List<Double> hitbox,
            BodyType bodyType,
            String skeleton,
            boolean solid) {
        static EntityTypeView of(EntityDefinition type) {
            return new EntityTypeView(
                    type.name(),
                    componentsOf(type),
                    numbers(type.body().size()),
                    type.body().type(),
                    type.skeleton(),
                    type.solid());
        }
    }
}
