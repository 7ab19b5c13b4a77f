package dev.voxelyard.engine.player;

import dev.voxelyard.engine.construction.Instance;
import dev.voxelyard.engine.item.ItemStack;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A player with all that is told of it, safe to read off the writer. */
public record PlayerReport(
        Player player,
        List<ItemStack> slots,
        @Nullable Target target,
        @Nullable Instance targetInstance) {}
