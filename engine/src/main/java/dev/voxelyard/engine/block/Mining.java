package dev.voxelyard.engine.block;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What breaking or picking a block gives.
 *
 * @param seconds the time to break it by hand, or null if the pack gives none
 * @param loot null if the pack lists none, so that the block drops its picking item
 */
public record Mining(
        boolean breakable,
        String pickingItem,
        @Nullable Double seconds,
        @Nullable List<Loot> loot) {
    /** With probability {@code chance}, from {@code min} to {@code max} of an item. */
    public record Loot(String item, int min, int max, double chance) {}
}
