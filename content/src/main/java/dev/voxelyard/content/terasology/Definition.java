package dev.voxelyard.content.terasology;

import java.util.Locale;
import java.util.Map;

/**
 * A block or template after inheritance.
 *
 * @param sections by name in lower case, each complete
 * @param written the JSON of its parents with its own laid over it
 */
record Definition(
        Asset asset, boolean template, Attributes base, Map<String, Attributes> sections, Map<String, Object> written) {
    /** Whether it is a tile under a folder named {@code auto}, with no file of its own. */
    boolean automatic() {
        return asset.path().toLowerCase(Locale.ROOT).endsWith(Asset.Kind.TILE.extension);
    }
}
