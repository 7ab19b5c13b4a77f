package dev.voxelyard.engine.entity;

import dev.voxelyard.engine.space.Vec3;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A skeleton as one entity shows it. A bone is drawn at its parent's place, moved by its offset, times its matrix.
 *
 * @param poses one for each bone
 * @param textures the texture for each slot of the models, such as {@code $0}
 * @param color multiplies the textures
 */
public record Rig(Skeleton skeleton, List<Pose> poses, Map<String, String> textures, Vec3 color, boolean visible) {
    public static final int MAX_TEXTURES = 64;

    public Rig {
        color = Bounds.clamp(color, 0, Bounds.MAX_FACTOR);
    }

    public static Rig of(Skeleton skeleton) {
        return new Rig(
                skeleton, Collections.nCopies(skeleton.bones().size(), Pose.REST), Map.of(), new Vec3(1, 1, 1), true);
    }

    /** The model that a bone shows; empty for none. */
    public String model(int bone) {
        String model = poses.get(bone).model();
        return model == null ? skeleton.bones().get(bone).model() : model;
    }

    /** Bones keep their poses by index. */
    public Rig withSkeleton(Skeleton value) {
        List<Pose> kept = IntStream.range(0, value.bones().size())
                .mapToObj(bone -> bone < poses.size() ? poses.get(bone) : Pose.REST)
                .toList();
        return new Rig(value, kept, textures, color, visible);
    }

    public Rig withMatrix(int bone, Matrix matrix) {
        return withPose(
                bone, new Pose(matrix, poses.get(bone).model(), poses.get(bone).visible()));
    }

    /** Null brings back the skeleton's own model. */
    public Rig withModel(int bone, @Nullable String model) {
        return withPose(
                bone, new Pose(poses.get(bone).matrix(), model, poses.get(bone).visible()));
    }

    public Rig withBoneVisible(int bone, boolean value) {
        return withPose(bone, new Pose(poses.get(bone).matrix(), poses.get(bone).model(), value));
    }

    public Rig withPose(int bone, Pose pose) {
        if (pose.equals(poses.get(bone))) {
            return this;
        }
        List<Pose> changed = new ArrayList<>(poses);
        changed.set(bone, pose);
        return new Rig(skeleton, Collections.unmodifiableList(changed), textures, color, visible);
    }

    public Rig withTexture(String slot, String texture) {
        if (textures.size() >= MAX_TEXTURES && !textures.containsKey(slot)) {
            throw new IllegalArgumentException("A skeleton has at most " + MAX_TEXTURES + " texture slots");
        }
        Map<String, String> changed = new TreeMap<>(textures);
        changed.put(Bounds.name(slot), Bounds.name(texture));
        return new Rig(skeleton, poses, Collections.unmodifiableMap(changed), color, visible);
    }

    public Rig withColor(Vec3 value) {
        return new Rig(skeleton, poses, textures, value, visible);
    }

    public Rig withVisible(boolean value) {
        return new Rig(skeleton, poses, textures, color, value);
    }

    /**
     * One bone's state.
     *
     * @param model shown in place of the skeleton's own
     * @param visible hides this bone's model alone, not those of its children
     */
    public record Pose(Matrix matrix, @Nullable String model, boolean visible) {
        public static final Pose REST = new Pose(Matrix.IDENTITY, null, true);

        public Pose {
            model = model == null ? null : Bounds.name(model);
        }
    }
}
