package dev.voxelyard.engine.item;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** A row of slots, counted from 0. It is immutable. */
public final class Inventory {
    public static final long NO_ID = 0;
    public static final int MAX_SLOTS = 4096;

    /** For the data of all stacks together. Each change journals the whole inventory twice. */
    public static final int MAX_DATA_BYTES = 1 << 20;

    private final long id;
    private final List<ItemStack> slots;
    private final int stacks;
    private final int dataBytes;

    /** Throws {@link InventoryException} if there are too many slots, or too much data in them. */
    public Inventory(long id, List<ItemStack> slots) {
        checkSize(slots.size());
        this.id = id;
        this.slots = List.copyOf(slots);
        int filled = 0;
        int bytes = 0;
        for (ItemStack stack : this.slots) {
            filled += stack.isEmpty() ? 0 : 1;
            bytes += stack.data().size();
        }
        if (bytes > MAX_DATA_BYTES) {
            throw new InventoryException(
                    "The data of an inventory's items may take at most " + MAX_DATA_BYTES + " bytes");
        }
        this.stacks = filled;
        this.dataBytes = bytes;
    }

    public static Inventory empty(long id, int size) {
        checkSize(size);
        return new Inventory(id, Collections.nCopies(size, ItemStack.EMPTY));
    }

    /** Whether two hold the same in each slot, whatever their ids and sizes. Null counts as empty. */
    public static boolean sameItems(@Nullable Inventory one, @Nullable Inventory other) {
        if (one == null || other == null) {
            return (one == null || one.stacks == 0) && (other == null || other.stacks == 0);
        }
        return one.grownTo(other.size()).slots.equals(other.grownTo(one.size()).slots);
    }

    /** Its number in its world, or {@link #NO_ID} for a block's inventory that nobody has asked for by number. */
    public long id() {
        return id;
    }

    public List<ItemStack> slots() {
        return slots;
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
        int dataRoom = MAX_DATA_BYTES - dataBytes;
        for (boolean intoEmpty : new boolean[] {false, true}) {
            for (int slot = 0; slot < size() && left > 0; slot++) {
                ItemStack there = changed.get(slot);
                int taken = Math.min(left, stackSize - there.count());
                boolean fits = intoEmpty ? there.isEmpty() && stack.data().size() <= dataRoom : there.stacksWith(stack);
                if (taken > 0 && fits && targets.test(slot)) {
                    dataRoom -= intoEmpty ? stack.data().size() : 0;
                    changed.set(slot, stack.withCount(there.count() + taken));
                    left -= taken;
                }
            }
        }
        return new Added(left == stack.count() ? this : new Inventory(id, changed), left);
    }

    /** An estimate of the heap that the inventory holds. */
    public long heapBytes() {
        return 96 + 4L * size() + 96L * stacks + dataBytes;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Inventory inventory && id == inventory.id && slots.equals(inventory.slots);
    }

    @Override
    public int hashCode() {
        return Objects.hash(id, slots);
    }

    @Override
    public String toString() {
        return "Inventory " + id + " " + slots;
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
