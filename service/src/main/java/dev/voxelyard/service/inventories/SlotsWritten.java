package dev.voxelyard.service.inventories;

import dev.voxelyard.engine.item.Inventory;
import dev.voxelyard.service.host.Outcome;
import java.util.List;

/** The reply to setting slots: all of the inventory's, as they are now. */
record SlotsWritten(List<SlotView> slots, long revision, long changed) {
    static SlotsWritten of(Outcome<Inventory> outcome) {
        return new SlotsWritten(SlotView.listOf(outcome.value()), outcome.revision(), outcome.changedCells());
    }
}
