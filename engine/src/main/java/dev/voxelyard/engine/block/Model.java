package dev.voxelyard.engine.block;

import dev.voxelyard.engine.space.Hitbox;
import dev.voxelyard.engine.space.Vec3;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The geometry that a block is drawn with, before it is turned. */
public sealed interface Model {
    /** The model's kind, as the API and scripts name it. */
    default String label() {
        if (this instanceof Cube) {
            return "block";
        }
        if (this instanceof Cross) {
            return "X";
        }
        if (this instanceof Box) {
            return "aabb";
        }
        return this instanceof None ? "none" : "custom";
    }

    /** Nothing is drawn. */
    record None() implements Model {}

    /** A full cube. */
    record Cube() implements Model {}

    /** Two crossed sprites. */
    record Cross() implements Model {}

    /** One box around all the block's hitboxes. */
    record Box() implements Model {}

    /**
     * Geometry of the author's own.
     *
     * @param file the name of a model file, or null if the primitives are all there is
     */
    record Custom(@Nullable String file, List<Cuboid> cuboids, List<Tetragon> tetragons) implements Model {
        public Custom {
            cuboids = List.copyOf(cuboids);
            tetragons = List.copyOf(tetragons);
        }
    }

    /** A box with six texture names, in {@link dev.voxelyard.engine.space.Direction} order. */
    record Cuboid(Hitbox box, List<String> textures) {}

    /** A parallelogram with one corner at {@code origin} and the edges {@code u} and {@code v}. */
    record Tetragon(Vec3 origin, Vec3 u, Vec3 v, String texture) {}
}
