package dev.voxelyard.persistence.world;

import dev.voxelyard.engine.store.PackVersion;
import dev.voxelyard.engine.store.StoreException;
import dev.voxelyard.persistence.RowArrays;
import dev.voxelyard.persistence.Sql;
import dev.voxelyard.persistence.format.StoredText;
import java.util.List;
import java.util.Map;

/** The {@code block_name} and {@code world_pack} tables. */
final class ContentRows {
    private ContentRows() {}

    static List<String> blockNames(Sql sql, long world) {
        List<Map.Entry<Integer, String>> rows = sql.list(
                "SELECT number, name FROM block_name WHERE world_id = ? ORDER BY number",
                row -> Map.entry(row.getInt(1), StoredText.unescape(row.getString(2))),
                world);
        for (int number = 0; number < rows.size(); number++) {
            // Closing the gap would turn every later block into another.
            if (rows.get(number).getKey() != number) {
                throw new StoreException.Damaged("World " + world + " has no name for block number " + number, null);
            }
        }
        return rows.stream().map(Map.Entry::getValue).toList();
    }

    static void addBlockNames(Sql sql, long world, int firstNumber, List<String> names) {
        int next = sql.first("SELECT count(*) FROM block_name WHERE world_id = ?", row -> row.getInt(1), world)
                .orElseThrow();
        if (!names.isEmpty() && firstNumber != next) {
            throw new IllegalStateException(
                    "The next block number of world " + world + " is " + next + ", not " + firstNumber);
        }
        sql.update("""
                INSERT INTO block_name (world_id, number, name)
                SELECT ?, ? + place - 1, name FROM unnest(?::text[]) WITH ORDINALITY AS given (name, place)
                """, world, firstNumber, StoredText.escapeAll(names));
    }

    static List<PackVersion> packs(Sql sql, long world) {
        return sql.list(
                "SELECT pack_id, hash FROM world_pack WHERE world_id = ? ORDER BY load_order",
                row -> new PackVersion(StoredText.unescape(row.getString(1)), StoredText.unescape(row.getString(2))),
                world);
    }

    static void replacePacks(Sql sql, long world, List<PackVersion> packs) {
        RowArrays rows = new RowArrays(String.class, String.class);
        packs.forEach(pack -> rows.add(StoredText.escape(pack.id()), StoredText.escape(pack.hash())));
        sql.update("DELETE FROM world_pack WHERE world_id = ?", world);
        sql.update("""
                INSERT INTO world_pack (world_id, pack_id, hash, load_order)
                SELECT ?, * FROM unnest(?::text[], ?::text[]) WITH ORDINALITY
                """, rows.parameters(world));
    }
}
