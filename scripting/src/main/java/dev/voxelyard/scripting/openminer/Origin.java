package dev.voxelyard.scripting.openminer;

import dev.voxelyard.content.pack.Place;
import java.util.regex.Pattern;

/**
 * Where a definition comes from.
 *
 * @param mod the name that its ids get as their prefix
 * @param early whether the mod is written for the early API, which had no mod loader
 */
record Origin(String mod, Place place, boolean early) {
    private static final Pattern ID = Pattern.compile("[\\w.-]{1,100}");

    /** The full name for a definition's {@code id}, which may have its prefix already. */
    String nameOf(Attributes definition) {
        String written = definition.text("id");
        String id = written.startsWith(mod + ":") ? written.substring(mod.length() + 1) : written;
        if (!ID.matcher(id).matches()) {
            throw new BadDefinition("'id' must be 1 to 100 letters, digits, '_', '-' and '.', not '" + written + "'");
        }
        return mod + ":" + id;
    }
}
