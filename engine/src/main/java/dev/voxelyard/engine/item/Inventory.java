package dev.voxelyard.engine.item;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * A row of slots, counted from 0.
 *
 * @param id its number in its world, or {@link #NO_ID} for a block's inventory that nobody has asked for by number
 */
public record Inventory(long id, List<ItemStack> slots) {
    public static final long NO_ID = 0;
    public static final int MAX_SLOTS = 4096;

    public Inventory {
        checkSize(slots.size());
        slots = List.copyOf(slots);
    }

    public static Inventory empty(long id, int size) {
        checkSize(size);
        return new Inventory(id, Collections.nCopies(size, ItemStack.EMPTY));
    }

    public int size() {
        return slots.size();
    }

    /** The stack in a slot; throws {@link InventoryException} if there is no such slot. */
    public ItemStack get(int slot) {
        checkSlot(slot);
        return slots.get(slot);
    }

    public Inventory with(int slot, ItemStack stack) {
        checkSlot(slot);
        List<ItemStack> changed = new ArrayList<>(slots);
        changed.set(slot, stack);
        return new Inventory(id, changed);
    }

    public Inventory withId(long newId) {
        return new Inventory(newId, slots);
    }

    /** With empty slots added, if it has fewer than {@code size}. An inventory never shrinks. */
    public Inventory grownTo(int size) {
        if (size <= size()) {
            return this;
        }
        List<ItemStack> grown = new ArrayList<>(slots);
        grown.addAll(Collections.nCopies(size - size(), ItemStack.EMPTY));
        return new Inventory(id, grown);
    }

    /**
     * Puts a stack into the slots that pass a test: first onto stacks of its kind, then into empty slots.
     */
    public Added add(ItemStack stack, int stackSize, IntPredicate targets) {
        List<ItemStack> changed = new ArrayList<>(slots);
        int left = stack.count();
        for (boolean intoEmpty : new boolean[] {false, true}) {
            for (int slot = 0; slot < size() && left > 0; slot++) {
                ItemStack there = changed.get(slot);
                int taken = Math.min(left, stackSize - there.count());
                if (taken > 0 && targets.test(slot) && (intoEmpty ? there.isEmpty() : there.stacksWith(stack))) {
                    changed.set(slot, stack.withCount(there.count() + taken));
                    left -= taken;
                }
            }
        }
        return new Added(left == stack.count() ? this : new Inventory(id, changed), left);
    }

    /** An estimate of the heap that the inventory holds. */
    public long heapBytes() {
        long bytes = 96 + 4L * size();
        for (ItemStack stack : slots) {
            bytes += stack.isEmpty() ? 0 : 96 + stack.data().size();
        }
        return bytes;
    }

    private void checkSlot(int slot) {
        if (slot < 0 || slot >= size()) {
            throw new InventoryException(
                    "Slot " + slot + " is out of range: the inventory has " + size() + " slots, counted from 0");
        }
    }

    private static void checkSize(int size) {
        if (size < 0 || size > MAX_SLOTS) {
            throw new InventoryException("An inventory has 0 to " + MAX_SLOTS + " slots, not " + size);
        }
    }

    /** An inventory after an addition, and the number of items that found no room. */
    public record Added(Inventory inventory, int left) {}
}
