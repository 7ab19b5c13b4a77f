package dev.voxelyard.protocol.api;

import java.util.List;

/** The reply to setting slots: all of the inventory's, as they are now. */
public record SlotsResult(List<SlotInfo> slots, long revision, long changed) {}
