package dev.voxelyard.engine.world;

import dev.voxelyard.engine.grid.Column;
import dev.voxelyard.engine.item.Inventory;
import dev.voxelyard.engine.space.Pos;
import it.unimi.dsi.fastutil.longs.Long2LongMap;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** Finds the inventories of the loaded cells by their ids. Of two cells that hold one id, the later one keeps it. */
public final class InventoryPlaces {
    private final Long2LongMap places = new Long2LongOpenHashMap();
    private Consumer<Inventory> dropped = inventory -> {};
    private LongConsumer placed = id -> {};

    InventoryPlaces() {}

    public @Nullable Pos find(long id) {
        return places.containsKey(id) ? Pos.unpack(places.get(id)) : null;
    }

    /** Sets who hears of the inventories that are written into and out of cells. Loading a column is no such write. */
    public void listen(LongConsumer whenPlaced, Consumer<Inventory> whenDropped) {
        placed = whenPlaced;
        dropped = whenDropped;
    }

    void add(Column column) {
        column.inventories().forEach((pos, inventory) -> enter(pos, inventory));
    }

    void remove(Column column) {
        column.inventories().forEach((pos, inventory) -> places.remove(inventory.id(), pos));
    }

    void replaced(long pos, @Nullable Inventory old, @Nullable Inventory inventory) {
        if (old != null && (inventory == null || inventory.id() != old.id()) && places.remove(old.id(), pos)) {
            dropped.accept(old);
        }
        if (inventory != null) {
            enter(pos, inventory);
            placed.accept(inventory.id());
        }
    }

    private void enter(long pos, Inventory inventory) {
        if (inventory.id() != Inventory.NO_ID) {
            places.put(inventory.id(), pos);
        }
    }
}
