package dev.voxelyard.engine.player;

import dev.voxelyard.engine.inventory.Inventories;
import dev.voxelyard.engine.item.ItemStack;
import dev.voxelyard.engine.world.World;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Finds, takes and uses up the items of players' inventories. */
final class Hands {
    private final World world;
    private final Players players;

    Hands(World world, Players players) {
        this.world = world;
        this.players = players;
    }

    ItemStack held(Player player) {
        List<ItemStack> slots = players.slotsOf(player);
        return player.stance().slot() < slots.size() ? slots.get(player.stance().slot()) : ItemStack.EMPTY;
    }

    /** The selected slot if its stack is a wanted one, else the first such slot, else -1. */
    int find(Player player, Predicate<ItemStack> wanted) {
        if (wanted.test(held(player))) {
            return player.stance().slot();
        }
        List<ItemStack> slots = players.slotsOf(player);
        return IntStream.range(0, slots.size())
                .filter(slot -> wanted.test(slots.get(slot)))
                .findFirst()
                .orElse(-1);
    }

    void spendOne(Player player, int slot) {
        Inventories inventories = Inventories.of(world);
        ItemStack stack = inventories.get(player.inventory(), slot);
        inventories.set(player.inventory(), slot, stack.withCount(stack.count() - 1));
    }

    /** False if the player has no such item and may not make one. */
    boolean take(Player player, String item, boolean here) {
        int source = find(player, stack -> stack.item().equals(item));
        if (source < 0 && !player.has(Trait.INFINITE_ITEMS)) {
            return false;
        }
        int free = find(player, ItemStack::isEmpty);
        int slot = player.stance().slot();
        if (!here && (isInHotbar(source) || isInHotbar(free))) {
            slot = isInHotbar(source) ? source : free;
        }
        Inventories inventories = Inventories.of(world);
        if (source < 0) {
            inventories.set(player.inventory(), slot, ItemStack.of(item, 1));
        } else {
            inventories.swap(player.inventory(), source, player.inventory(), slot);
        }
        players.set(player.id(), Steering.NONE.withSlot(slot));
        return true;
    }

    private static boolean isInHotbar(int slot) {
        return slot >= 0 && slot < Stance.HOTBAR_SLOTS;
    }
}
