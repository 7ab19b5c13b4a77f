package dev.voxelyard.engine.player;

import dev.voxelyard.engine.entity.Motion;
import dev.voxelyard.engine.entity.Transform;
import dev.voxelyard.engine.space.Vec3;
import java.util.Objects;

/**
 * A player's live state, which is stored at checkpoints only. It is held to the same bounds as an entity's.
 *
 * @param pos the centre of its body
 * @param slot the selected slot of the hotbar
 */
public record Stance(Vec3 pos, Gaze gaze, Vec3 velocity, boolean grounded, boolean sneaking, int slot) {
    public static final int HOTBAR_SLOTS = 10;

    public Stance {
        if (slot < 0 || slot >= HOTBAR_SLOTS) {
            throw new IllegalArgumentException("The selected slot is 0 to " + (HOTBAR_SLOTS - 1) + ", not " + slot);
        }
        pos = Transform.at(pos).pos();
        velocity = Motion.STILL.withVelocity(velocity).velocity();
    }

    static Stance at(Vec3 pos) {
        return new Stance(pos, Gaze.AHEAD, Motion.STILL.velocity(), false, false, 0);
    }

    Stance with(Steering steering) {
        return new Stance(
                Objects.requireNonNullElse(steering.pos(), pos),
                Objects.requireNonNullElse(steering.gaze(), gaze),
                Objects.requireNonNullElse(steering.velocity(), velocity),
                grounded,
                Objects.requireNonNullElse(steering.sneaking(), sneaking),
                Objects.requireNonNullElse(steering.slot(), slot));
    }

    Stance withGrounded(boolean value) {
        return new Stance(pos, gaze, velocity, value, sneaking, slot);
    }
}
