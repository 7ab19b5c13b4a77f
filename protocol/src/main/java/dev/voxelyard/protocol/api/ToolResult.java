package dev.voxelyard.protocol.api;

import dev.voxelyard.protocol.instance.BlockInstance;
import org.jspecify.annotations.Nullable;

/**
 * What welding or grinding did.
 *
 * @param amount the seconds of work in one hit
 * @param hits how many hits did work
 * @param instance null if the block was ground away
 */
public record ToolResult(
        double amount, int hits, double integrity, @Nullable BlockInstance instance, long revision, long changed) {}
