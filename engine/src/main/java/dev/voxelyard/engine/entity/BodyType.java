package dev.voxelyard.engine.entity;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** How physics treats a body. */
public enum BodyType {
    /** It stays where it is put, and trips no sensor. */
    STATIC,
    /** It moves and falls, through everything. */
    KINEMATIC,
    /** It moves, falls and collides. */
    DYNAMIC;

    /** Its name in packs and scripts. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    public static Optional<BodyType> of(String label) {
        return Arrays.stream(values())
                .filter(type -> type.label().equals(label))
                .findFirst();
    }
}
