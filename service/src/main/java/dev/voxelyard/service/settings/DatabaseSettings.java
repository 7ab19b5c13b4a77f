package dev.voxelyard.service.settings;

import org.jspecify.annotations.Nullable;

/**
 * Which PostgreSQL to use.
 *
 * @param url null for the embedded one
 */
public record DatabaseSettings(
        @Nullable String url,
        @Nullable String user,
        @Nullable String password,
        int connections) {
    /** The URL without the parts that may hold a password. */
    @Override
    public String toString() {
        return url == null
                ? "the embedded database"
                : url.replaceFirst("\\?.*", "").replaceFirst("//.*@", "//");
    }
}
