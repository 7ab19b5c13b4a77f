package dev.voxelyard.engine.player;

import dev.voxelyard.engine.change.Blob;
import dev.voxelyard.engine.change.RecordKey;
import dev.voxelyard.engine.inventory.Inventories;
import dev.voxelyard.engine.item.Inventory;
import dev.voxelyard.engine.item.InventoryCodec;
import dev.voxelyard.engine.world.Records;
import java.util.Map;

/** Works on the players' records of a world that comes from elsewhere, and is not open. */
public final class ImportedPlayers {
    private ImportedPlayers() {}

    /**
     * Stores a player who is away, and whom no token owns.
     *
     * @param savedData of its entity's components
     */
    public static void store(
            Records records,
            long id,
            Profile profile,
            Stance stance,
            Inventory inventory,
            Map<String, Blob> savedData) {
        Player player =
                new Player(id, "", inventory.id(), profile, Player.AUTO_ENTITY, stance, Player.STANDARD_SIZE, false, 0);
        PlayerRecords stored = new PlayerRecords(records);
        stored.useId(id);
        stored.store(player);
        stored.storeStance(player);
        stored.keepSavedData(id, savedData);
        records.put(Inventories.recordOf(inventory.id()), new Blob(InventoryCodec.encode(inventory)));
    }

    /** Keeps the ids up to this one from being given out. */
    public static void useId(Records records, long id) {
        new PlayerRecords(records).useId(id);
    }

    /** A record without the token that owns it, if it is a player's: on another server, that id is someone else's. */
    public static Blob disowned(RecordKey key, Blob value) {
        return PlayerRecords.withoutOwner(key, value);
    }
}
