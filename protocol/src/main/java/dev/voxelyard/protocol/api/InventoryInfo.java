package dev.voxelyard.protocol.api;

import java.util.List;

/** A block's slots, and how to show them. */
public record InventoryInfo(List<SlotInfo> slots, LayoutInfo layout, long revision) {}
