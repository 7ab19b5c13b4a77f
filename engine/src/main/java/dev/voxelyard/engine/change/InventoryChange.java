package dev.voxelyard.engine.change;

import dev.voxelyard.engine.grid.Column;
import dev.voxelyard.engine.item.Inventory;
import dev.voxelyard.engine.space.Pos;
import org.jspecify.annotations.Nullable;

/** The inventory of one cell, before and after; null where it has none. */
public record InventoryChange(
        Pos pos,
        int cell,
        boolean cellChanged,
        @Nullable Inventory before,
        @Nullable Inventory after) implements PartChange {

    @Override
    public void applyTo(Column column) {
        column.inventories().compute(pos.pack(), (at, old) -> after);
    }

    long heapBytes() {
        return 128 + (before == null ? 0 : before.heapBytes()) + (after == null ? 0 : after.heapBytes());
    }
}
