package dev.voxelyard.service.inventories;

import dev.voxelyard.engine.block.ItemDefinition;
import dev.voxelyard.engine.inventory.Inventories;
import dev.voxelyard.engine.item.Inventory;
import dev.voxelyard.engine.item.ItemData;
import dev.voxelyard.engine.item.ItemStack;
import dev.voxelyard.engine.world.World;
import dev.voxelyard.service.api.ApiException;
import dev.voxelyard.service.api.ErrorCode;
import dev.voxelyard.service.api.NearestNames;
import dev.voxelyard.service.api.Text;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What to put into one slot. */
record SlotEdit(
        int slot,

        @Schema(description = "core:empty empties the slot", example = "base:brick.item")
        String item,

        @Schema(description = "Up to the item's stack size. Default: 1") @Nullable
        Integer count,

        @Nullable Map<String, Object> data) {

    /** Sets slots in order, on the writer. */
    static Inventory apply(World world, Inventory inventory, List<SlotEdit> edits) {
        if (edits.size() > Inventory.MAX_SLOTS) {
            throw new ApiException(
                    ErrorCode.INVALID_VALUE, "'slots' may list at most " + Inventory.MAX_SLOTS + " slots.");
        }
        Inventory edited = inventory;
        for (SlotEdit edit : edits) {
            edited = edited.with(edit.slot, edit.stack(world));
        }
        return edited;
    }

    private ItemStack stack(World world) {
        if (item.equals(ItemDefinition.EMPTY)) {
            return ItemStack.EMPTY;
        }
        ItemDefinition type = Inventories.of(world).types().find(item);
        if (type == null) {
            List<String> known = world.blocks().catalog().items().stream()
                    .map(ItemDefinition::name)
                    .toList();
            throw new ApiException(
                    ErrorCode.UNKNOWN_ITEM,
                    "There is no item " + Text.quote(item) + "." + NearestNames.hint(item, known));
        }
        int wanted = count == null ? 1 : count;
        if (wanted < 0 || wanted > type.stackSize()) {
            throw new ApiException(
                    ErrorCode.INVALID_VALUE,
                    "The count for slot " + slot + " is " + wanted + ", but a stack of " + item + " holds 0 to "
                            + type.stackSize() + ".");
        }
        return new ItemStack(item, wanted, data == null ? ItemData.NONE : ItemData.of(data));
    }
}
