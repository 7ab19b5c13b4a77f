package dev.voxelyard.protocol.api;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What one slot of an inventory holds.
 *
 * @param item {@code core:empty} in an empty slot
 * @param data the stack's own values
 */
public record SlotInfo(String item, int count, @Nullable Map<String, Object> data) {}
