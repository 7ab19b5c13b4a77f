package dev.voxelyard.engine.screen;

import dev.voxelyard.engine.inventory.Inventories;
import dev.voxelyard.engine.item.ItemStack;
import dev.voxelyard.engine.world.RuleViolation;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Moves items as a player does by hand: under the rules of the layouts, and with an exchange where no merge works. */
public final class SlotMoves {
    private static final int HOTBAR_SLOTS = 10;

    private SlotMoves() {}

    /**
     * Moves at most {@code most} items.
     *
     * @param toSlot null for wherever they fit
     * @throws RuleViolation if a layout forbids it
     */
    public static Result move(
            Inventories inventories, Side from, int slot, int most, Side to, @Nullable Integer toSlot) {
        ItemStack stack = inventories.get(from.inventory, slot);
        from.require(slot, Element.Slot::taking, "taken from");
        if (toSlot == null) {
            IntPredicate open = to.slots(Element.Slot::placing);
            boolean withinOwn = from.inventory == to.inventory && to.layout == null;
            IntPredicate targets = withinOwn ? target -> (target < HOTBAR_SLOTS) != (slot < HOTBAR_SLOTS) : open;
            return new Result(inventories.move(from.inventory, slot, most, to.inventory, targets), false);
        }
        ItemStack there = inventories.get(to.inventory, toSlot);
        to.require(toSlot, Element.Slot::placing, "put into");
        if (stack.isEmpty() || there.isEmpty() || there.stacksWith(stack) || most < stack.count()) {
            return new Result(
                    inventories.move(from.inventory, slot, most, to.inventory, target -> target == toSlot), false);
        }
        to.require(toSlot, Element.Slot::taking, "taken from");
        from.require(slot, Element.Slot::placing, "put into");
        inventories.swap(from.inventory, slot, to.inventory, toSlot);
        return new Result(stack.count(), true);
    }

    /** An inventory, and the layout through which the player reaches it; null for the player's own. */
    public record Side(long inventory, @Nullable Layout layout) {
        private IntPredicate slots(Predicate<Element.Slot> rule) {
            return layout == null ? slot -> true : layout.slots(rule)::get;
        }

        private void require(int slot, Predicate<Element.Slot> rule, String verb) {
            if (layout != null && !slots(rule).test(slot)) {
                throw new RuleViolation("The layout " + layout.name() + " lets nothing be " + verb + " slot " + slot);
            }
        }
    }

    /** How many items left their slot, and whether another stack took their place. */
    public record Result(int moved, boolean swapped) {}
}
