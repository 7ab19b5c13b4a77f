package dev.voxelyard.protocol.api;

import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.protocol.instance.BlockInstance;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * All that one cell holds.
 *
 * @param origin that of the extended block which the cell belongs to; else the cell itself
 * @param fields null before their first write
 * @param inventory null for a block without one
 * @param instance null unless it is a constructed block
 * @param placeholder whether none of the world's packs defines the block any more
 */
public record BlockInfo(
        Pos pos,
        String block,
        int state,
        int rotation,
        int userBits,
        int variant,
        Pos origin,
        @Nullable Map<String, Object> fields,
        @Nullable List<SlotInfo> inventory,
        @Nullable BlockInstance instance,
        boolean placeholder,
        long revision) {}
