package dev.voxelyard.engine.block;

import org.jspecify.annotations.Nullable;

/**
 * How a block is found by name.
 *
 * @param anyCase whether its name may be written in any letter case
 * @param formOf the block of which it is another shape or mounting, and under which lists show it; null for most
 */
public record Naming(boolean anyCase, @Nullable String formOf) {
    public static final Naming EXACT = new Naming(false, null);
}
