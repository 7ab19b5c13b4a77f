package dev.voxelyard.protocol.api;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What to put into one slot, counted from 0. */
public record SlotValue(
        int slot, String item, int count, @Nullable Map<String, ?> data) {
    public static SlotValue of(int slot, String item, int count) {
        return new SlotValue(slot, item, count, null);
    }

    public static SlotValue empty(int slot) {
        return of(slot, "core:empty", 0);
    }
}
