package dev.voxelyard.protocol.api;

import org.jspecify.annotations.Nullable;

/**
 * An item type of a world's packs.
 *
 * @param uses how often one can be used; -1 for no limit
 */
public record ItemTypeInfo(
        String name,
        String pack,
        String caption,
        String description,
        @Nullable Icon icon,
        int stackSize,
        int uses,
        @Nullable String placingBlock) {
    /** Either the name of an image, or a block to draw. */
    public record Icon(@Nullable String image, @Nullable String block) {}
}
