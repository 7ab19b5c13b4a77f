package dev.voxelyard.engine.entity;

import dev.voxelyard.engine.space.Vec3;
import java.util.function.Consumer;

/**
 * The settings of a rigid body. Numbers out of range are brought within it, and NaN counts as 0.
 *
 * @param enabled a disabled body does not move, sense, trip sensors or stop rays
 * @param verticalDamping the share of the linear damping that acts along y
 * @param crouching whether it keeps from walking off an edge
 * @param elasticity the share of its speed that it keeps in a bounce
 */
public record Body(
        BodyType type,
        boolean enabled,
        Vec3 size,
        double gravityScale,
        double linearDamping,
        double verticalDamping,
        boolean crouching,
        double mass,
        double elasticity,
        String material) {
    public static final Body DEFAULT =
            new Body(BodyType.DYNAMIC, true, new Vec3(0.25, 0.25, 0.25), 1, 0.5, 1, false, 1, 0, "");

    public Body {
        size = Bounds.clamp(size, 0, Bounds.MAX_BODY_SIZE);
        gravityScale = Bounds.clamp(gravityScale, -Bounds.MAX_FACTOR, Bounds.MAX_FACTOR);
        linearDamping = Bounds.clamp(linearDamping, 0, Bounds.MAX_FACTOR);
        verticalDamping = Bounds.clamp(verticalDamping, 0, Bounds.MAX_FACTOR);
        mass = Bounds.clamp(mass, 1e-6, 1e12);
        elasticity = Bounds.clamp(elasticity, 0, Bounds.MAX_FACTOR);
        material = Bounds.name(material);
    }

    /** A copy with some settings changed. */
    public Body with(Consumer<Draft> change) {
        Draft draft = new Draft(this);
        change.accept(draft);
        return new Body(
                draft.type,
                draft.enabled,
                draft.size,
                draft.gravityScale,
                draft.linearDamping,
                draft.verticalDamping,
                draft.crouching,
                draft.mass,
                draft.elasticity,
                draft.material);
    }

    /** The settings while they are changed. */
    public static final class Draft {
        private BodyType type;
        private boolean enabled;
        private Vec3 size;
        private double gravityScale;
        private double linearDamping;
        private double verticalDamping;
        private boolean crouching;
        private double mass;
        private double elasticity;
        private String material;

        private Draft(Body body) {
            type = body.type;
            enabled = body.enabled;
            size = body.size;
            gravityScale = body.gravityScale;
            linearDamping = body.linearDamping;
            verticalDamping = body.verticalDamping;
            crouching = body.crouching;
            mass = body.mass;
            elasticity = body.elasticity;
            material = body.material;
        }

        public void type(BodyType value) {
            type = value;
        }

        public void enabled(boolean value) {
            enabled = value;
        }

        public void size(Vec3 value) {
            size = value;
        }

        public void gravityScale(double value) {
            gravityScale = value;
        }

        public void linearDamping(double value) {
            linearDamping = value;
        }

        public void verticalDamping(double value) {
            verticalDamping = value;
        }

        public void crouching(boolean value) {
            crouching = value;
        }

        public void mass(double value) {
            mass = value;
        }

        public void elasticity(double value) {
            elasticity = value;
        }

        public void material(String value) {
            material = value;
        }
    }
}
