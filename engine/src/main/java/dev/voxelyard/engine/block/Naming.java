package dev.voxelyard.engine.block;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How a block is found by name.
 *
 * @param anyCase whether its name may be written in any letter case
 * @param formOf the block of which it is another shape or mounting, and under which lists show it; null for most
 * @param suffixes what its name means with a dot and one of these words, in lower case, behind it
 */
public record Naming(boolean anyCase, @Nullable String formOf, Map<String, Variant> suffixes) {
    public static final Naming EXACT = new Naming(false, null, Map.of());

    public Naming {
        suffixes = Map.copyOf(suffixes);
    }

    /** A state of the block, or of the form that has {@code form} behind the block's name. */
    public record Variant(String form, int state) {}
}
