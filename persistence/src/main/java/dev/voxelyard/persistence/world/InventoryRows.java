package dev.voxelyard.persistence.world;

import dev.voxelyard.engine.store.StoredInventory;
import dev.voxelyard.persistence.RowArrays;
import dev.voxelyard.persistence.Sql;
import dev.voxelyard.persistence.format.InventoryFormat;
import java.util.List;

/** Writes to the {@code block_inventory} table. */
final class InventoryRows {
    /** Takes {@link #rows}. */
    static final String INSERT = """
            INSERT INTO block_inventory (world_id, pos, data)
            SELECT ?, pos, data FROM unnest(?::bigint[], ?::bytea[]) AS given (pos, data)
            """;

    private InventoryRows() {}

    static Object[] rows(long world, List<StoredInventory> inventories) {
        RowArrays rows = new RowArrays(Long.class, byte[].class);
        inventories.forEach(stored -> rows.add(stored.pos().pack(), InventoryFormat.encode(world, stored)));
        return rows.parameters(world);
    }

    static void save(Sql sql, long world, List<StoredInventory> inventories) {
        sql.update(INSERT + "ON CONFLICT (world_id, pos) DO UPDATE SET data = excluded.data", rows(world, inventories));
    }

    static void drop(Sql sql, long world, List<Long> positions) {
        sql.update(
                "DELETE FROM block_inventory WHERE world_id = ? AND pos = ANY (?)",
                world,
                positions.toArray(Long[]::new));
    }
}
