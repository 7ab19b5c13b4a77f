package dev.voxelyard.scripting.openminer.running;

import dev.voxelyard.engine.inventory.Inventories;
import dev.voxelyard.engine.item.Inventory;
import dev.voxelyard.engine.item.ItemStack;
import dev.voxelyard.scripting.lua.LuaCall;
import dev.voxelyard.scripting.lua.LuaError;
import dev.voxelyard.scripting.openminer.ModRegistry;
import dev.voxelyard.scripting.openminer.Recipe;
import java.util.function.Predicate;

/** Slots and recipes for mods. The stand-in for no player has an inventory that is empty and takes nothing. */
final class ModInventories {
    private final ModRuntime mods;
    private final Inventories inventories;

    private ModInventories(ModRuntime mods) {
        this.mods = mods;
        this.inventories = Inventories.of(mods.world());
    }

    static void install(ModRuntime mods) {
        new ModInventories(mods).offer();
    }

    private void offer() {
        mods.offer(
                "get_slot",
                30,
                call -> push(
                        call,
                        id(call) == Inventory.NO_ID ? ItemStack.EMPTY : inventories.get(id(call), call.integer(2))));
        mods.offer("set_slot", 100, call -> {
            ItemStack stack = stack(call, 3);
            if (mayWrite(call)) {
                inventories.set(id(call), call.integer(2), stack);
            }
        });
        mods.offer("add_items", 100, call -> {
            ItemStack stack = stack(call, 2);
            call.push(mayWrite(call) ? inventories.add(id(call), stack) : stack.count());
        });
        mods.offer("recipe", 50, this::recipe);
    }

    static void push(LuaCall call, ItemStack stack) {
        call.push(stack.isEmpty() ? ModRegistry.AIR : stack.item()).push(stack.count());
    }

    /** Whether a recipe makes an item that exists. */
    static boolean isUsable(Recipe recipe, Inventories inventories) {
        return inventories.types().find(recipe.result().item()) != null;
    }

    private static long id(LuaCall call) {
        return (long) call.number(1);
    }

    private boolean mayWrite(LuaCall call) {
        if (id(call) == Inventory.NO_ID) {
            return false;
        }
        mods.guards().changeCost().beforeWrite();
        call.state().spend(8L * inventories.get(id(call)).size());
        return true;
    }

    private ItemStack stack(LuaCall call, int index) {
        String name = call.text(index);
        int count = call.integer(index + 1);
        if (name.isEmpty() || name.equals(ModRegistry.AIR) || count == 0) {
            return ItemStack.EMPTY;
        }
        if (inventories.types().find(name) == null) {
            throw new LuaError("there is no item '" + name + "'");
        }
        return ItemStack.of(name, count);
    }

    /** Smelting is tried first, as it goes by the first slot alone: a furnace's slots may also fit a pattern. */
    private void recipe(LuaCall call) {
        Inventory inventory = inventories.find(id(call));
        if (inventory == null) {
            return;
        }
        int width = call.integer(2);
        Predicate<Recipe> usable = recipe -> isUsable(recipe, inventories);
        mods.registry()
                .recipeFor(inventory.slots(), width, usable.and(Recipe.Smelting.class::isInstance))
                .or(() -> mods.registry().recipeFor(inventory.slots(), width, usable))
                .ifPresent(recipe ->
                        push(call.push(recipe instanceof Recipe.Smelting ? "smelt" : "craft"), recipe.result()));
    }
}
