package dev.voxelyard.engine.screen;

import dev.voxelyard.engine.inventory.Inventories;
import dev.voxelyard.engine.item.Inventory;
import dev.voxelyard.engine.item.ItemStack;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;

/**
 * Makes an item of what an inventory holds. The product shows in a slot that the inventory does not have, and exists
 * only once a player takes it, which uses up one item of each slot.
 *
 * @param recipe the product of some slots, or an empty stack
 */
public record CraftingGrid(int productSlot, Function<List<ItemStack>, ItemStack> recipe) {
    /** The inventory as a screen shows it. */
    Inventory withProduct(Inventory ingredients) {
        return ingredients.grownTo(productSlot + 1).with(productSlot, recipe.apply(ingredients.slots()));
    }

    /**
     * Crafts once, and again while the same product comes, fits whole into the target slots, and keeps the total within
     * {@code most}. It gives the number of items made.
     */
    int craft(Inventories inventories, long grid, int most, long to, IntPredicate targets) {
        ItemStack product = recipe.apply(inventories.get(grid).slots());
        int made = 0;
        while (!product.isEmpty() && (made == 0 || made + product.count() <= most)) {
            List<ItemStack> slots = inventories.get(grid).slots();
            Inventory.Added added =
                    inventories.get(to).add(product, inventories.types().stackSize(product.item()), targets);
            if (added.left() > 0 || !recipe.apply(slots).equals(product)) {
                break;
            }
            inventories.put(new Inventory(
                    grid,
                    slots.stream()
                            .map(stack -> stack.withCount(Math.max(0, stack.count() - 1)))
                            .toList()));
            inventories.put(added.inventory());
            made += product.count();
        }
        return made;
    }
}
