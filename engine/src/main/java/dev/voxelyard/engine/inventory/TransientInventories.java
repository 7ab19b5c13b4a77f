package dev.voxelyard.engine.inventory;

import dev.voxelyard.engine.item.Inventory;
import dev.voxelyard.engine.item.InventoryException;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongLinkedOpenHashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The inventories that live in memory only: those that scripts make, and the last few that fell out of their cells.
 * Packs count on the latter, when they replace a block and bind its old inventory to the new one.
 */
final class TransientInventories {
    private static final long MAX_BYTES = 32L << 20;
    private static final int MAX_FALLEN = 256;

    private final Long2ObjectMap<Inventory> byId = new Long2ObjectOpenHashMap<>();
    private final Long2ObjectMap<Optional<Inventory>> before = new Long2ObjectOpenHashMap<>();

    /** Oldest first. */
    private final LongLinkedOpenHashSet fallen = new LongLinkedOpenHashSet();

    /** For each id that the open operation dropped or removed: whether it is among the fallen from then on. */
    private final Map<Long, Boolean> falling = new LinkedHashMap<>();

    private long bytes;

    @Nullable
    Inventory find(long id) {
        return byId.get(id);
    }

    void put(Inventory inventory) {
        replace(inventory.id(), inventory);
    }

    /** Throws {@link InventoryException} if there is no room for more. */
    void requireRoom(long moreBytes) {
        if (moreBytes > 0 && bytes + moreBytes > MAX_BYTES) {
            throw new InventoryException("The inventories that scripts made take more than " + (MAX_BYTES >> 20)
                    + " MiB; remove those that are no longer needed");
        }
    }

    void keepFallen(Inventory inventory) {
        falling.put(inventory.id(), true);
        put(inventory);
    }

    void remove(long id) {
        if (byId.containsKey(id)) {
            falling.put(id, false);
            replace(id, null);
        }
    }

    void operationEnded(boolean kept) {
        if (kept) {
            falling.forEach((id, fell) -> {
                fallen.remove(id.longValue());
                if (fell) {
                    fallen.add(id.longValue());
                }
            });
        } else {
            before.forEach((id, old) -> restore(id, old.orElse(null)));
        }
        falling.clear();
        before.clear();
        while (fallen.size() > MAX_FALLEN || (!fallen.isEmpty() && bytes > MAX_BYTES / 2)) {
            restore(fallen.removeFirstLong(), null);
        }
    }

    long heapBytes() {
        return bytes;
    }

    private void replace(long id, @Nullable Inventory inventory) {
        if (!before.containsKey(id)) {
            before.put(id, Optional.ofNullable(byId.get(id)));
        }
        restore(id, inventory);
    }

    private void restore(long id, @Nullable Inventory inventory) {
        Inventory old = inventory == null ? byId.remove(id) : byId.put(id, inventory);
        bytes += (inventory == null ? 0 : inventory.heapBytes()) - (old == null ? 0 : old.heapBytes());
    }
}
