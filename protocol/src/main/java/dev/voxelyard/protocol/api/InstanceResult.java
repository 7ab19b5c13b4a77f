package dev.voxelyard.protocol.api;

import dev.voxelyard.protocol.instance.BlockInstance;
import org.jspecify.annotations.Nullable;

/** A constructed block after a write. After a use, {@code action} is the one that was taken. */
public record InstanceResult(@Nullable Integer action, BlockInstance instance, long revision, long changed) {}
