package dev.voxelyard.service.inventories;

import dev.voxelyard.engine.block.BlockDefinition;
import dev.voxelyard.engine.item.Inventory;
import dev.voxelyard.engine.screen.Layout;
import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.world.World;
import dev.voxelyard.service.api.ApiException;
import dev.voxelyard.service.api.ErrorCode;
import dev.voxelyard.service.api.Reply;
import dev.voxelyard.service.host.Operation;
import dev.voxelyard.service.worlds.WorldCall;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** The operations on the slots of one block. */
final class BlockInventories {
    private BlockInventories() {}

    static CompletableFuture<BlockInventoryView> get(WorldCall call, Pos pos) {
        return call.run(columns(call, pos), world -> {
                    Inventory inventory = require(world, pos);
                    return new Shown(inventory, layout(call, world, pos, inventory));
                })
                .thenApply(read -> new BlockInventoryView(
                        SlotView.listOf(read.value().inventory), LayoutView.of(read.value().layout), read.revision()));
    }

    static CompletableFuture<Reply<SlotsWritten>> set(WorldCall call, Pos pos, List<SlotEdit> edits) {
        return call.write(
                200,
                () -> new WorldCall.Write<Inventory, SlotsWritten>(
                        columns(call, pos),
                        world -> {
                            Inventory before = require(world, pos);
                            Inventory after = SlotEdit.apply(world, before, edits);
                            if (!after.equals(before)) {
                                world.setInventory(pos, after);
                            }
                            return after;
                        },
                        SlotsWritten::of));
    }

    /** The columns in which the origin of the block at a cell may lie. */
    static LongSet columns(WorldCall call, Pos pos) {
        return Operation.columnsOf(
                CellBox.of(call.checked(pos)).grown(call.blocks().longestSide() - 1));
    }

    /** The inventory of the block at a cell, which is empty before its first use. It refuses a block without one. */
    static Inventory require(World world, Pos pos) {
        world.grid().intactSection(pos.x(), pos.y(), pos.z());
        Inventory inventory = world.inventory(pos);
        BlockDefinition block = world.blocks().of(world.get(pos));
        if (inventory == null && block.container().slots() == 0) {
            throw new ApiException(ErrorCode.NOT_POSSIBLE, block.name() + " at " + pos + " has no inventory.");
        }
        return inventory != null
                ? inventory
                : Inventory.empty(Inventory.NO_ID, block.container().slots());
    }

    static Layout layout(WorldCall call, World world, Pos pos, Inventory inventory) {
        BlockDefinition block = world.blocks().of(world.get(pos));
        return call.host()
                .content()
                .packs()
                .layouts()
                .ofBlock(block, inventory.size())
                .orElseGet(() -> Layout.grid(block.name(), 0));
    }

    /** A block's slots, and how to show them. */
    record BlockInventoryView(List<SlotView> slots, LayoutView layout, long revision) {}

    private record Shown(Inventory inventory, Layout layout) {}
}
