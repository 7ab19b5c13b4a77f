package dev.voxelyard.persistence.world;

import dev.voxelyard.engine.change.Blob;
import dev.voxelyard.engine.change.RecordKey;
import dev.voxelyard.engine.store.StoreException;
import dev.voxelyard.persistence.RowArrays;
import dev.voxelyard.persistence.Sql;
import dev.voxelyard.persistence.format.Envelope;
import dev.voxelyard.persistence.format.StoredText;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The {@code world_record} table. */
final class RecordRows {
    private static final Logger LOG = LoggerFactory.getLogger(RecordRows.class);

    private RecordRows() {}

    /** The records that can be read. It adds the others to {@code damaged}. */
    static Map<RecordKey, Blob> readAll(Sql sql, long world, Set<RecordKey> damaged) {
        Map<RecordKey, Blob> records = new HashMap<>();
        for (Map.Entry<RecordKey, byte[]> row : sql.list(
                "SELECT kind, name, data FROM world_record WHERE world_id = ?",
                found -> Map.entry(key(found), found.getBytes("data")),
                world)) {
            try {
                records.put(
                        row.getKey(),
                        new Blob(Envelope.ofRecord(world, row.getKey()).open(row.getValue())));
            } catch (StoreException.Damaged e) {
                LOG.error("{}. It is closed until it is restored or deleted.", e.getMessage());
                damaged.add(row.getKey());
            }
        }
        return Collections.unmodifiableMap(records);
    }

    static RecordKey key(ResultSet row) throws SQLException {
        return new RecordKey(StoredText.unescape(row.getString("kind")), StoredText.unescape(row.getString("name")));
    }

    /** Adds a row that reads as damaged. */
    static int saveClosed(Sql sql, long world, RecordKey key) {
        return sql.update(
                "INSERT INTO world_record (world_id, key_hash, kind, name, data) VALUES (?, ?, ?, ?, '') ON CONFLICT DO NOTHING",
                world,
                hash(key),
                StoredText.escape(key.kind()),
                StoredText.escape(key.name()));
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
