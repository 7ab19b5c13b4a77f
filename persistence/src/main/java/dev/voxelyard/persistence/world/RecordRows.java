package dev.voxelyard.persistence.world;

import dev.voxelyard.engine.change.Blob;
import dev.voxelyard.engine.change.RecordKey;
import dev.voxelyard.persistence.RowArrays;
import dev.voxelyard.persistence.Sql;
import dev.voxelyard.persistence.format.Envelope;
import dev.voxelyard.persistence.format.StoredText;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The {@code world_record} table. */
final class RecordRows {
    private RecordRows() {}

    static Map<RecordKey, Blob> readAll(Sql sql, long world) {
        return sql
                .list(
                        "SELECT kind, name, data FROM world_record WHERE world_id = ?",
                        row -> {
                            RecordKey key = new RecordKey(
                                    StoredText.unescape(row.getString(1)), StoredText.unescape(row.getString(2)));
                            return Map.entry(
                                    key, new Blob(Envelope.ofRecord(world, key).open(row.getBytes(3))));
                        },
                        world)
                .stream()
                .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    static void save(Sql sql, long world, List<Map.Entry<RecordKey, Blob>> records) {
        RowArrays rows = new RowArrays(byte[].class, String.class, String.class, byte[].class);
        for (Map.Entry<RecordKey, Blob> entry : records) {
            RecordKey key = entry.getKey();
            rows.add(
                    hash(key),
                    StoredText.escape(key.kind()),
                    StoredText.escape(key.name()),
                    Envelope.ofRecord(world, key).seal(entry.getValue().toBytes()));
        }
        sql.update("""
                INSERT INTO world_record (world_id, key_hash, kind, name, data)
                SELECT ?, * FROM unnest(?::bytea[], ?::text[], ?::text[], ?::bytea[])
                ON CONFLICT (world_id, key_hash) DO UPDATE SET data = excluded.data
                """, rows.parameters(world));
    }

    static void drop(Sql sql, long world, List<RecordKey> keys) {
        byte[][] hashes = keys.stream().map(RecordRows::hash).toArray(byte[][]::new);
        sql.update("DELETE FROM world_record WHERE world_id = ? AND key_hash = ANY (?)", world, hashes);
    }

    private static byte[] hash(RecordKey key) {
        return StoredText.hash(key.kind(), key.name());
    }
}
