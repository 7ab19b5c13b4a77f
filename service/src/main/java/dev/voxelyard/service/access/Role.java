package dev.voxelyard.service.access;

import java.util.Locale;

/** What a token may do. Each role includes those before it. */
public enum Role {
    VIEWER,
    BUILDER,
    ADMIN;

    static Role named(String name) {
        return valueOf(name.toUpperCase(Locale.ROOT));
    }

    public boolean includes(Role other) {
        return compareTo(other) >= 0;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
