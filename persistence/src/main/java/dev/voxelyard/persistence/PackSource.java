package dev.voxelyard.persistence;

import java.util.Locale;

/** Where a version of a pack came from. */
public enum PackSource {
    UPLOAD,
    FOLDER,
    BUNDLED;

    String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    static PackSource ofLabel(String label) {
        return valueOf(label.toUpperCase(Locale.ROOT));
    }
}
