package dev.voxelyard.engine.screen;

import dev.voxelyard.engine.block.ItemDefinition;
import dev.voxelyard.engine.inventory.Inventories;
import dev.voxelyard.engine.item.ItemStack;
import dev.voxelyard.engine.world.RuleViolation;
import java.util.Set;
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
        CraftingGrid grid = from.grid;
        if (grid != null && slot == grid.productSlot()) {
            if (to.layout != null) {
                throw new RuleViolation("What a grid crafts can go only into the player's own inventory");
            }
            return new Result(
                    grid.craft(
                            inventories,
                            from.inventory,
                            most,
                            to.inventory,
                            target -> toSlot == null || target == toSlot),
                    false);
        }
        ItemStack stack = inventories.get(from.inventory, slot);
        from.require(slot, Element.Slot::taking, "taken from");
        if (toSlot == null) {
            Set<String> tags = tagsOf(inventories, stack);
            IntPredicate open = to.slots(target -> target.accepts(tags));
            boolean withinOwn = from.inventory == to.inventory && to.layout == null;
            IntPredicate targets = withinOwn ? target -> (target < HOTBAR_SLOTS) != (slot < HOTBAR_SLOTS) : open;
            return new Result(inventories.move(from.inventory, slot, most, to.inventory, targets), false);
        }
        if (to.grid != null && toSlot == to.grid.productSlot()) {
            throw new RuleViolation("Nothing can be put into the slot of a grid's product");
        }
        ItemStack there = inventories.get(to.inventory, toSlot);
        to.requireAccepted(inventories, toSlot, stack);
        if (stack.isEmpty() || there.isEmpty() || there.stacksWith(stack) || most < stack.count()) {
            return new Result(
                    inventories.move(from.inventory, slot, most, to.inventory, target -> target == toSlot), false);
        }
        to.require(toSlot, Element.Slot::taking, "taken from");
        from.requireAccepted(inventories, slot, there);
        inventories.swap(from.inventory, slot, to.inventory, toSlot);
        return new Result(stack.count(), true);
    }

    private static Set<String> tagsOf(Inventories inventories, ItemStack stack) {
        ItemDefinition item = inventories.types().find(stack.item());
        return item == null ? Set.of() : item.tags();
    }

    /** An inventory, and the layout through which the player reaches it; null for the player's own. */
    public record Side(
            long inventory,
            @Nullable Layout layout,
            @Nullable CraftingGrid grid) {
        public Side(long inventory, @Nullable Layout layout) {
            this(inventory, layout, null);
        }

        public static Side of(Screen screen) {
            return new Side(
                    screen.inventory(), screen.layout(), screen.workings().grid());
        }

        private IntPredicate slots(Predicate<Element.Slot> rule) {
            return layout == null ? slot -> true : layout.slots(rule)::get;
        }

        private void require(int slot, Predicate<Element.Slot> rule, String verb) {
            if (layout != null && !slots(rule).test(slot)) {
                throw new RuleViolation("The layout " + layout.name() + " lets nothing be " + verb + " slot " + slot);
            }
        }

        private void requireAccepted(Inventories inventories, int slot, ItemStack stack) {
            require(slot, Element.Slot::placing, "put into");
            Set<String> tags = tagsOf(inventories, stack);
            if (layout != null
                    && !stack.isEmpty()
                    && !slots(target -> target.accepts(tags)).test(slot)) {
                throw new RuleViolation(
                        "Slot " + slot + " of the layout " + layout.name() + " does not take " + stack.item());
            }
        }
    }

    /** How many items left their slot, and whether another stack took their place. */
    public record Result(int moved, boolean swapped) {}
}
