package dev.voxelyard.engine.player;

import dev.voxelyard.engine.space.Vec3;
import org.jspecify.annotations.Nullable;

/** A change to a {@link Stance}. What is null stays. */
public record Steering(
        @Nullable Vec3 pos,
        @Nullable Gaze gaze,
        @Nullable Vec3 velocity,
        @Nullable Boolean sneaking,
        @Nullable Integer slot) {
    public static final Steering NONE = new Steering(null, null, null, null, null);

    public Steering withPos(@Nullable Vec3 value) {
        return new Steering(value, gaze, velocity, sneaking, slot);
    }

    public Steering withGaze(@Nullable Gaze value) {
        return new Steering(pos, value, velocity, sneaking, slot);
    }

    public Steering withVelocity(@Nullable Vec3 value) {
        return new Steering(pos, gaze, value, sneaking, slot);
    }

    public Steering withSlot(@Nullable Integer value) {
        return new Steering(pos, gaze, velocity, sneaking, value);
    }

    /** Sets all that this or another steering sets, to what a stance holds. */
    Steering joined(Steering other, Stance values) {
        return new Steering(
                (pos == null && other.pos == null) ? null : values.pos(),
                (gaze == null && other.gaze == null) ? null : values.gaze(),
                (velocity == null && other.velocity == null) ? null : values.velocity(),
                (sneaking == null && other.sneaking == null) ? null : values.sneaking(),
                (slot == null && other.slot == null) ? null : values.slot());
    }
}
