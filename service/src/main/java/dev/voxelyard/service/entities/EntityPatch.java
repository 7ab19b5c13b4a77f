package dev.voxelyard.service.entities;

import dev.voxelyard.content.text.Spelling;
import dev.voxelyard.engine.entity.Body;
import dev.voxelyard.engine.entity.BodyType;
import dev.voxelyard.engine.entity.Bounds;
import dev.voxelyard.engine.entity.Entity;
import dev.voxelyard.engine.entity.EntityCatalog;
import dev.voxelyard.engine.entity.Skeleton;
import dev.voxelyard.service.api.ApiException;
import dev.voxelyard.service.api.ErrorCode;
import dev.voxelyard.service.api.Text;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Changes to an entity. What is left out stays. */
record EntityPatch(
        @Nullable List<Double> pos,
        @Nullable List<Double> velocity,
        @Nullable List<Double> size,
        @Nullable List<Double> rotation,
        @Nullable BodyPatch body,
        @Nullable SkeletonPatch skeleton) {

    /** All but the position, which needs the world's limits. It throws an {@link ApiException} for a bad value. */
    void applyTo(Entity entity, EntityCatalog catalog) {
        given(velocity, value -> entity.setVelocity(Numbers.velocity(value)));
        given(
                size,
                value -> entity.setTransform(entity.transform()
                        .withSize(Numbers.vector("size", value, -Bounds.MAX_FACTOR, Bounds.MAX_FACTOR))));
        given(
                rotation,
                value -> entity.setTransform(entity.transform().withRotation(Numbers.matrix("rotation", value))));
        given(body, patch -> entity.changeBody(patch::applyTo));
        try {
            given(skeleton, patch -> patch.applyTo(entity, catalog));
        } catch (IllegalArgumentException e) {
            throw new ApiException(ErrorCode.INVALID_VALUE, e.getMessage() + ".", e);
        }
    }

    private static <T> void given(@Nullable T value, Consumer<T> use) {
        if (value != null) {
            use.accept(value);
        }
    }

    record BodyPatch(
            @Nullable BodyType type,
            @Nullable Boolean enabled,
            @Nullable List<Double> size,
            @Nullable Double gravityScale,
            @Nullable Double linearDamping,
            @Nullable Double mass,
            @Nullable Double elasticity,
            @Nullable Boolean crouching) {
        void applyTo(Body.Draft body) {
            given(type, body::type);
            given(enabled, body::enabled);
            given(crouching, body::crouching);
            given(size, value -> body.size(Numbers.vector("body.size", value, 0, Bounds.MAX_BODY_SIZE)));
            given(
                    gravityScale,
                    value -> body.gravityScale(
                            Numbers.within("body.gravityScale", value, -Bounds.MAX_FACTOR, Bounds.MAX_FACTOR)));
            given(
                    linearDamping,
                    value -> body.linearDamping(Numbers.within("body.linearDamping", value, 0, Bounds.MAX_FACTOR)));
            given(mass, value -> body.mass(Numbers.within("body.mass", value, 0, Bounds.MAX_FACTOR)));
            given(elasticity, value -> body.elasticity(Numbers.within("body.elasticity", value, 0, Bounds.MAX_FACTOR)));
        }
    }

    /** {@code bones} is keyed by a bone's name or index. */
    record SkeletonPatch(
            @Nullable String name,
            @Nullable Boolean visible,
            @Nullable List<Double> color,
            @Nullable Map<String, String> textures,
            @Nullable Map<String, BonePatch> bones) {
        void applyTo(Entity entity, EntityCatalog catalog) {
            given(
                    name,
                    value -> entity.setRig(entity.rig()
                            .withSkeleton(catalog.skeleton(value)
                                    .orElseThrow(() -> new ApiException(
                                            ErrorCode.INVALID_VALUE,
                                            "No pack of this world has the skeleton " + Text.quote(value)
                                                    + Spelling.hint(
                                                            value,
                                                            catalog.skeletons().stream()
                                                                    .map(Skeleton::name)
                                                                    .toList()))))));
            given(visible, value -> entity.setRig(entity.rig().withVisible(value)));
            given(
                    color,
                    value -> entity.setRig(
                            entity.rig().withColor(Numbers.vector("skeleton.color", value, 0, Bounds.MAX_FACTOR))));
            given(
                    textures,
                    all -> all.forEach(
                            (slot, texture) -> entity.setRig(entity.rig().withTexture(slot, present(slot, texture)))));
            given(
                    bones,
                    all -> all.forEach((key, patch) -> present(key, patch)
                            .applyTo(entity, index(entity.rig().skeleton(), key))));
        }

        private static <T> T present(String key, @Nullable T value) {
            if (value == null) {
                throw new ApiException(
                        ErrorCode.MALFORMED, "The member " + Text.quote(key) + " of 'skeleton' must not be null.");
            }
            return value;
        }

        private static int index(Skeleton skeleton, String key) {
            int named = skeleton.indexOf(key);
            int index = named < 0 && key.matches("\\d{1,3}") ? Integer.parseInt(key) : named;
            if (index < 0 || index >= skeleton.bones().size()) {
                throw new ApiException(
                        ErrorCode.INVALID_VALUE,
                        "The skeleton " + Text.quote(skeleton.name()) + " has no bone " + Text.quote(key)
                                + ". Give a bone's name, or an index below "
                                + skeleton.bones().size() + ".");
            }
            return index;
        }
    }

    /** An empty {@code model} brings back the skeleton's own. */
    record BonePatch(
            @Nullable List<Double> matrix,
            @Nullable String model,
            @Nullable Boolean visible) {
        void applyTo(Entity entity, int bone) {
            given(matrix, value -> entity.setRig(entity.rig().withMatrix(bone, Numbers.matrix("matrix", value))));
            given(model, value -> entity.setRig(entity.rig().withModel(bone, value.isEmpty() ? null : value)));
            given(visible, value -> entity.setRig(entity.rig().withBoneVisible(bone, value)));
        }
    }
}
