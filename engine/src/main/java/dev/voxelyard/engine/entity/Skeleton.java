package dev.voxelyard.engine.entity;

import dev.voxelyard.engine.space.Vec3;
import java.util.List;

/** A tree of bones, listed depth first, so that a bone comes after its parent and the root is bone 0. */
public record Skeleton(String name, List<Bone> bones) {
    public static final int MAX_BONES = 256;

    public Skeleton {
        bones = List.copyOf(bones);
    }

    /** What stands in for a skeleton that no pack defines: one bone, with no model. */
    public static Skeleton bare(String name) {
        return new Skeleton(name, List.of(new Bone("", -1, "", new Vec3(0, 0, 0))));
    }

    /** The first bone of a name, or -1. */
    public int indexOf(String bone) {
        for (int index = 0; index < bones.size(); index++) {
            if (bones.get(index).name().equals(bone)) {
                return index;
            }
        }
        return -1;
    }

    /**
     * A bone at rest.
     *
     * @param name empty if it has none, as is {@code model}
     * @param parent an index, or -1 for the root
     */
    public record Bone(String name, int parent, String model, Vec3 offset) {}
}
