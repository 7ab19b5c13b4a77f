package dev.voxelyard.engine.item;

import dev.voxelyard.engine.block.ItemDefinition;

/**
 * What one slot holds. The item goes by its name, so a stack outlives the pack that defines it. An empty stack is
 * always equal to {@link #EMPTY}.
 */
public record ItemStack(String item, int count, ItemData data) {
    public static final ItemStack EMPTY = new ItemStack(ItemDefinition.EMPTY, 0, ItemData.NONE);

    public ItemStack {
        if (count < 0) {
            throw new InventoryException("A count of items cannot be negative, as " + count + " is");
        }
        if (count == 0 || item.equals(ItemDefinition.EMPTY)) {
            item = ItemDefinition.EMPTY;
            count = 0;
            data = ItemData.NONE;
        }
    }

    public static ItemStack of(String item, int count) {
        return new ItemStack(item, count, ItemData.NONE);
    }

    public boolean isEmpty() {
        return count == 0;
    }

    public ItemStack withCount(int newCount) {
        return new ItemStack(item, newCount, data);
    }

    public ItemStack withData(ItemData newData) {
        return new ItemStack(item, count, newData);
    }

    /** Whether the two may share a slot: they differ in their counts at most. */
    public boolean stacksWith(ItemStack other) {
        return item.equals(other.item) && data.equals(other.data);
    }
}
