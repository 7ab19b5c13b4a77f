package dev.voxelyard.engine.player;

import dev.voxelyard.engine.entity.Transform;
import dev.voxelyard.engine.space.Vec3;

/**
 * A player's settings. A change to them joins the change set. A name that is too long, or a point that is not finite,
 * is refused with an {@link IllegalArgumentException}.
 *
 * @param traits the bits of the {@link Trait traits} that it has
 * @param reach from the eye; it is brought within range
 */
public record Profile(String name, int traits, double reach, Vec3 spawnPoint) {
    public static final int MAX_NAME_LENGTH = 64;
    public static final int MIN_REACH = 1;
    public static final int MAX_REACH = 200;

    public Profile {
        int length = name.codePointCount(0, name.length());
        if (length > MAX_NAME_LENGTH) {
            throw new IllegalArgumentException(
                    "A player's name may have " + MAX_NAME_LENGTH + " characters, and this one has " + length);
        }
        reach = reach >= MIN_REACH ? Math.min(reach, MAX_REACH) : MIN_REACH;
        spawnPoint = Transform.at(spawnPoint).pos();
    }

    /** VoxelCore's defaults. */
    static Profile standard(String name, Vec3 spawnPoint) {
        return new Profile(
                name,
                Trait.INFINITE_ITEMS.bit | Trait.INSTANT_DESTRUCTION.bit | Trait.LOADING_CHUNKS.bit,
                10,
                spawnPoint);
    }

    public boolean has(Trait trait) {
        return (traits & trait.bit) != 0;
    }

    public Profile with(Trait trait, boolean on) {
        return new Profile(name, on ? traits | trait.bit : traits & ~trait.bit, reach, spawnPoint);
    }

    public Profile withName(String value) {
        return new Profile(value, traits, reach, spawnPoint);
    }

    public Profile withReach(double value) {
        return new Profile(name, traits, value, spawnPoint);
    }

    public Profile withSpawnPoint(Vec3 value) {
        return new Profile(name, traits, reach, value);
    }
}
