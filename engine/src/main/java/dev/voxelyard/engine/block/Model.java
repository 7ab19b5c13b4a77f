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

    /** Faces given corner by corner. They may reach outside the cell, and the look's textures and tints are unused. */
    record Quads(List<Quad> quads) implements Model {
        public Quads {
            quads = List.copyOf(quads);
        }
    }

    /**
     * A one-sided face, with its corners anticlockwise as seen from the front. A triangle repeats its third corner.
     *
     * @param tint {@code 0xRRGGBB}, which multiplies the texture
     */
    record Quad(List<Corner> corners, String texture, int tint) {
        public Quad {
            if (corners.size() != 4) {
                throw new IllegalArgumentException("A quad has 4 corners, not " + corners.size());
            }
            corners = List.copyOf(corners);
        }

        /** The same face as seen from behind. */
        public Quad reversed() {
            return new Quad(List.of(corners.get(1), corners.get(0), corners.get(3), corners.get(2)), texture, tint);
        }
    }

    /** A point from the origin cell's lowest corner, and its place in the texture: 0 to 1, with v upwards. */
    record Corner(Vec3 position, double u, double v) {}

    /** A box with six texture names, in {@link dev.voxelyard.engine.space.Direction} order. */
    record Cuboid(Hitbox box, List<String> textures) {}

    /** A parallelogram with one corner at {@code origin} and the edges {@code u} and {@code v}. */
    record Tetragon(Vec3 origin, Vec3 u, Vec3 v, String texture) {}
}
