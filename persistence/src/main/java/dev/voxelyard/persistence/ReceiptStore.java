package dev.voxelyard.persistence;

import dev.voxelyard.engine.store.Receipt;
import dev.voxelyard.persistence.format.ReceiptFormat;
import dev.voxelyard.persistence.format.StoredText;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The first replies to writes with an idempotency key, each kept for 24 hours on the database's clock. */
public final class ReceiptStore {
    private static final int PRUNE_BATCH = 10_000;

    private final Database database;

    public ReceiptStore(Database database) {
        this.database = database;
    }

    /** The receipt for a key, unless it has expired. */
    public Optional<Receipt> find(String owner, String key) {
        return database.call(sql -> sql.first(
                "SELECT data FROM receipt WHERE key_hash = ? AND expires > now()",
                row -> ReceiptFormat.decode(owner, key, row.getBytes(1)),
                StoredText.hash(owner, key)));
    }

    /**
     * Stores a receipt. It waits for another transaction that is storing the same key.
     *
     * @return false if the key has a receipt that has not expired, which stays
     */
    public boolean insert(Receipt receipt) {
        return database.call(sql ->
                        sql.update(insertion("true"), rows(List.of(receipt)).parameters()))
                > 0;
    }

    /** Deletes expired receipts, and gives their number. */
    public long prune() {
        String statement = """
                DELETE FROM receipt WHERE key_hash = ANY (ARRAY(
                    SELECT key_hash FROM receipt WHERE expires <= now() LIMIT ? FOR UPDATE SKIP LOCKED))
                """;
        long total = 0;
        int deleted;
        do {
            deleted = database.call(sql -> sql.update(statement, PRUNE_BATCH));
            total += deleted;
        } while (deleted == PRUNE_BATCH);
        return total;
    }

    /** The statement that inserts {@link #rows} if an SQL condition holds, for use within a larger one. */
    public static String insertion(String condition) {
        // In the order of the keys, so that two such statements cannot deadlock.
        return "INSERT INTO receipt (key_hash, expires, data)"
                + " SELECT key_hash, now() + interval '24 hours', data"
                + " FROM unnest(?::bytea[], ?::bytea[]) AS given (key_hash, data)"
                + " WHERE " + condition + " ORDER BY key_hash"
                + " ON CONFLICT (key_hash) DO UPDATE SET expires = excluded.expires, data = excluded.data"
                + " WHERE receipt.expires <= now()";
    }

    /** The rows for {@link #insertion}: the first receipt of each key. */
    public static RowArrays rows(List<Receipt> receipts) {
        RowArrays rows = new RowArrays(byte[].class, byte[].class);
        Set<List<String>> seen = new HashSet<>();
        for (Receipt receipt : receipts) {
            if (seen.add(List.of(receipt.owner(), receipt.key()))) {
                rows.add(StoredText.hash(receipt.owner(), receipt.key()), ReceiptFormat.encode(receipt));
            }
        }
        return rows;
    }
}
