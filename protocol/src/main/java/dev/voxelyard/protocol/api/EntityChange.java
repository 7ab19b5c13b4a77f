package dev.voxelyard.protocol.api;

import dev.voxelyard.engine.space.Vec3;
import java.util.List;
import java.util.Map;

/** Changes to an entity. What is not set stays. */
public final class EntityChange extends Members {

    public EntityChange pos(Vec3 pos) {
        put("pos", pos);
        return this;
    }

    public EntityChange velocity(Vec3 velocity) {
        put("velocity", velocity);
        return this;
    }

    public EntityChange size(Vec3 size) {
        put("size", size);
        return this;
    }

    /** A matrix of 16 numbers, column by column. */
    public EntityChange rotation(List<Double> rotation) {
        put("rotation", rotation);
        return this;
    }

    public EntityChange body(Body body) {
        put("body", body);
        return this;
    }

    public EntityChange skeleton(Skeleton skeleton) {
        put("skeleton", skeleton);
        return this;
    }

    /** Changes to how it moves and collides. */
    public static final class Body extends Members {

        /** {@code static}, {@code kinematic} or {@code dynamic}. */
        public Body type(String type) {
            put("type", type);
            return this;
        }

        public Body enabled(boolean enabled) {
            put("enabled", enabled);
            return this;
        }

        public Body size(Vec3 size) {
            put("size", size);
            return this;
        }

        public Body gravityScale(double gravityScale) {
            put("gravityScale", gravityScale);
            return this;
        }

        public Body linearDamping(double linearDamping) {
            put("linearDamping", linearDamping);
            return this;
        }

        public Body mass(double mass) {
            put("mass", mass);
            return this;
        }

        public Body elasticity(double elasticity) {
            put("elasticity", elasticity);
            return this;
        }

        public Body crouching(boolean crouching) {
            put("crouching", crouching);
            return this;
        }
    }

    /** Changes to how it looks. */
    public static final class Skeleton extends Members {

        public Skeleton name(String name) {
            put("name", name);
            return this;
        }

        public Skeleton visible(boolean visible) {
            put("visible", visible);
            return this;
        }

        /** Red, green and blue, which multiply its textures. */
        public Skeleton color(Vec3 color) {
            put("color", color);
            return this;
        }

        /** By slot, such as {@code $0}. */
        public Skeleton textures(Map<String, String> textures) {
            put("textures", textures);
            return this;
        }

        /** By name or index. */
        public Skeleton bones(Map<String, Bone> bones) {
            put("bones", bones);
            return this;
        }
    }

    /** Changes to one bone. */
    public static final class Bone extends Members {

        /** Its pose: 16 numbers, column by column. */
        public Bone matrix(List<Double> matrix) {
            put("matrix", matrix);
            return this;
        }

        /** An empty name brings back the skeleton's own. */
        public Bone model(String model) {
            put("model", model);
            return this;
        }

        public Bone visible(boolean visible) {
            put("visible", visible);
            return this;
        }
    }
}
