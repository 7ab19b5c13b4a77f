package dev.voxelyard.engine.screen;

import dev.voxelyard.engine.change.Blob;
import dev.voxelyard.engine.change.RecordKey;
import dev.voxelyard.engine.inventory.Inventories;
import dev.voxelyard.engine.item.Inventory;
import dev.voxelyard.engine.item.ItemStack;
import dev.voxelyard.engine.player.Player;
import dev.voxelyard.engine.player.Players;
import dev.voxelyard.engine.world.World;
import java.nio.ByteBuffer;
import java.util.List;

/**
 * The inventories behind screens that have none of their own, one for each player at most. They are stored, and a
 * record ties each to its player, so that the items in one are not lost to a crash.
 */
final class LentInventories {
    private static final String KIND = "screen-inventory";
    private static final byte VERSION = 1;

    private final World world;
    private final Inventories inventories;

    LentInventories(World world) {
        this.world = world;
        this.inventories = Inventories.of(world);
    }

    /** A player's, or {@link Inventory#NO_ID}. */
    long of(long player) {
        Blob record = world.records().get(key(player));
        return record == null
                ? Inventory.NO_ID
                : ByteBuffer.wrap(record.toBytes()).getLong(1);
    }

    /** The player's, with at least so many slots; {@link Inventory#NO_ID} for no slots. */
    long lend(long player, int size) {
        if (size == 0) {
            return Inventory.NO_ID;
        }
        long id = of(player);
        if (id == Inventory.NO_ID) {
            id = inventories.createStored(size);
            world.records()
                    .put(
                            key(player),
                            new Blob(ByteBuffer.allocate(1 + Long.BYTES)
                                    .put(VERSION)
                                    .putLong(id)
                                    .array()));
        }
        inventories.grow(id, size);
        return id;
    }

    /** Gives a player the items in theirs. The inventory stays as long as some do not fit. */
    void takeBack(long player) {
        long id = of(player);
        if (id == Inventory.NO_ID) {
            return;
        }
        Player owner = Players.of(world).find(player);
        List<ItemStack> slots = inventories.get(id).slots();
        for (int slot = 0; owner != null && slot < slots.size(); slot++) {
            if (!slots.get(slot).isEmpty()) {
                inventories.move(id, slot, Integer.MAX_VALUE, owner.inventory(), target -> true);
            }
        }
        if (owner == null || inventories.get(id).slots().stream().allMatch(ItemStack::isEmpty)) {
            inventories.remove(id);
            world.records().put(key(player), null);
        }
    }

    /** The players who have one. */
    List<Long> borrowers() {
        return world.records().withPrefix(KIND, "").keySet().stream()
                .map(key -> Long.valueOf(key.name()))
                .toList();
    }

    private static RecordKey key(long player) {
        return new RecordKey(KIND, Long.toString(player));
    }
}
