package dev.voxelyard.engine.inventory;

import dev.voxelyard.engine.change.Blob;
import dev.voxelyard.engine.item.Inventory;
import dev.voxelyard.engine.item.InventoryCodec;
import dev.voxelyard.engine.world.Records;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import org.jspecify.annotations.Nullable;

/** The inventories that belong to no cell and last, such as players'. Each is a record. */
final class StoredInventories {
    private final Records records;

    /** Each was read from the very blob beside it; when the record holds another, as after an undo, it is stale. */
    private final Long2ObjectMap<Decoded> decoded = new Long2ObjectOpenHashMap<>();

    StoredInventories(Records records) {
        this.records = records;
    }

    @Nullable
    Inventory find(long id) {
        Blob blob = records.get(Inventories.recordOf(id));
        if (blob == null) {
            return null;
        }
        Decoded known = decoded.get(id);
        if (known == null || !known.blob.equals(blob)) {
            known = new Decoded(blob, InventoryCodec.decode(blob.toBytes()));
            decoded.put(id, known);
        }
        return known.inventory;
    }

    void put(Inventory inventory) {
        Blob blob = new Blob(InventoryCodec.encode(inventory));
        records.put(Inventories.recordOf(inventory.id()), blob);
        decoded.put(inventory.id(), new Decoded(blob, inventory));
    }

    void remove(long id) {
        records.put(Inventories.recordOf(id), null);
        decoded.remove(id);
    }

    private record Decoded(Blob blob, Inventory inventory) {}
}
