package dev.voxelyard.persistence;

import dev.voxelyard.persistence.format.Envelope;
import dev.voxelyard.persistence.format.StoredText;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Pack archives by content hash, and which version of each id is current: the last upload or change in the packs
 * folder, else the bundled one.
 */
public final class PackStore {
    /** The limit of an unpacked pack, and room for the archive's own headers. */
    public static final int MAX_ARCHIVE_BYTES = (512 + 32) << 20;

    private static final int CHUNK_BYTES = 2 << 20;

    private final Database database;

    public PackStore(Database database) {
        this.database = database;
    }

    /** Stores an archive, whole or not at all. False if one with this hash is there already. */
    public boolean putArchive(String hash, byte[] archive) {
        if (archive.length > MAX_ARCHIVE_BYTES) {
            throw new IllegalArgumentException(
                    "The archive has " + archive.length + " bytes; the limit is " + MAX_ARCHIVE_BYTES);
        }
        return database.inTransaction(() -> database.call(sql -> insertArchive(sql, hash, archive)));
    }

    private static boolean insertArchive(Sql sql, String hash, byte[] archive) {
        String key = StoredText.escape(hash);
        String claim = "INSERT INTO pack_archive (hash, size) VALUES (?, ?) ON CONFLICT DO NOTHING";
        if (sql.update(claim, key, archive.length) == 0) {
            return false;
        }
        for (int start = 0; start < archive.length; start += CHUNK_BYTES) {
            byte[] chunk = Arrays.copyOfRange(archive, start, Math.min(archive.length, start + CHUNK_BYTES));
            byte[] blob = Envelope.ofPackChunk(hash, archive.length, start).sealUncompressed(chunk);
            sql.update("INSERT INTO pack_chunk (hash, start, data) VALUES (?, ?, ?)", key, start, blob);
        }
        return true;
    }

    /** Keeps an archive from being pruned for now, since it is about to be used. False if it is not stored. */
    public boolean retain(String hash) {
        return database.call(sql -> {
            sql.update(
                    "UPDATE pack_archive SET unused_since = NULL WHERE hash = ? AND unused_since IS NOT NULL",
                    StoredText.escape(hash));
            return size(sql, hash).isPresent();
        });
    }

    /**
     * Notes which archives no source offers and no world runs, and removes those that earlier calls have seen so for a
     * while. That time protects a version between being stored or chosen and being recorded.
     *
     * @return how many were removed
     */
    public int prune(Duration unusedFor) {
        String unused = "(hash NOT IN (SELECT hash FROM pack_offer) AND hash NOT IN (SELECT hash FROM world_pack)"
                + " AND hash NOT IN (SELECT unnest(own_packs) FROM world))";
        return database.separately(sql -> {
            int removed = sql.update(
                    "DELETE FROM pack_archive WHERE unused_since <= now() - ? * interval '1 second' AND " + unused,
                    unusedFor.toSeconds());
            sql.update(
                    "UPDATE pack_archive SET unused_since = CASE WHEN unused_since IS NULL THEN now() END WHERE (unused_since IS NULL) = "
                            + unused);
            return removed;
        });
    }

    /**
     * The bytes that were stored under a hash.
     *
     * @throws StoreException.Damaged if they have changed since
     */
    public Optional<byte[]> archive(String hash) {
        return database.call(sql -> size(sql, hash).map(size -> readArchive(sql, hash, size)));
    }

    private static Optional<Integer> size(Sql sql, String hash) {
        return sql.first("SELECT size FROM pack_archive WHERE hash = ?", row -> row.getInt(1), StoredText.escape(hash));
    }

    private static byte[] readArchive(Sql sql, String hash, int size) {
        // The first chunk's checksum vouches for the size, before that much is allocated.
        byte[] archive = size == 0 ? new byte[0] : readChunk(sql, hash, size, 0);
        int start = archive.length;
        archive = Arrays.copyOf(archive, size);
        while (start < size) {
            byte[] chunk = readChunk(sql, hash, size, start);
            System.arraycopy(chunk, 0, archive, start, chunk.length);
            start += chunk.length;
        }
        return archive;
    }

    private static byte[] readChunk(Sql sql, String hash, int size, int start) {
        Envelope envelope = Envelope.ofPackChunk(hash, size, start);
        return envelope.open(sql.first(
                        "SELECT data FROM pack_chunk WHERE hash = ? AND start = ?",
                        row -> row.getBytes(1),
                        StoredText.escape(hash),
                        start)
                .orElseThrow(() -> envelope.damaged("it is missing")));
    }

    /**
     * Notes what a source holds for an id; the archive must be stored. An upload always becomes current. The folder's
     * version does only if it differs from the one {@link #lastSeen} there, so a restart never undoes an upload.
     *
     * @return whether the id's current hash changed
     */
    public boolean offer(String id, String hash, PackSource source) {
        return changesCurrent(id, """
                INSERT INTO pack_offer (pack_id, source, hash) VALUES (?, ?, ?)
                ON CONFLICT (pack_id, source) DO UPDATE SET hash = excluded.hash, sequence = excluded.sequence
                WHERE pack_offer.hash <> excluded.hash OR excluded.source = 'upload'
                """, StoredText.escape(id), source.label(), StoredText.escape(hash));
    }

    /**
     * Notes that a source no longer holds an id. The archive stays, for the worlds that run it.
     *
     * @return whether the id's current hash changed
     */
    public boolean withdraw(String id, PackSource source) {
        return changesCurrent(id, """
                DELETE FROM pack_offer WHERE pack_id = ? AND source = ?
                AND NOT (source = 'folder' AND pack_id IN (SELECT pack_id FROM folder_pack))
                """, StoredText.escape(id), source.label());
    }

    private boolean changesCurrent(String id, String statement, Object... parameters) {
        return database.inTransaction(() -> {
            lockOffers();
            Optional<String> before = current(id).map(StoredPack::hash);
            database.call(sql -> sql.update(statement, parameters));
            return !before.equals(current(id).map(StoredPack::hash));
        });
    }

    /** Keeps other writers of offers out until the thread's transaction ends. Readers do not wait. */
    public void lockOffers() {
        database.call(sql -> sql.update("LOCK TABLE pack_offer IN SHARE ROW EXCLUSIVE MODE"));
    }

    /** Whether any world is set to run an id, other than in a version of its own. */
    public boolean isFollowed(String id) {
        return database.call(sql -> sql.exists(
                "SELECT 1 FROM world WHERE ? = ANY (packs) AND ? <> ALL (own_packs) LIMIT 1",
                StoredText.escape(id),
                StoredText.escape(id)));
    }

    /** Notes the ids in one replica's packs folder. While any replica's holds an id, it is not withdrawn. */
    public void noteFolder(String replica, Set<String> ids) {
        database.inSeparateTransaction(sql -> {
            sql.update("DELETE FROM folder_pack WHERE replica = ?", replica);
            return sql.update(
                    "INSERT INTO folder_pack SELECT ?, unnest(?::text[])",
                    replica,
                    StoredText.escapeAll(List.copyOf(ids)));
        });
    }

    /** For a single replica, whose own folder is the only one. */
    public void forgetFolders() {
        database.call(sql -> sql.update("DELETE FROM folder_pack"));
    }

    /** The hash that a source last offered for an id. */
    public Optional<String> lastSeen(String id, PackSource source) {
        return select("pack_offer WHERE pack_id = ? AND source = ?", StoredText.escape(id), source.label()).stream()
                .findFirst()
                .map(StoredPack::hash);
    }

    /** All that a source offers, in the order of the ids. */
    public List<StoredPack> offeredBy(PackSource source) {
        return select("pack_offer WHERE source = ?", source.label());
    }

    public Optional<StoredPack> current(String id) {
        return select("current_pack WHERE pack_id = ?", StoredText.escape(id)).stream()
                .findFirst();
    }

    /** The current version of every pack, in the order of the ids. */
    public List<StoredPack> listCurrent() {
        return select("current_pack");
    }

    private List<StoredPack> select(String from, Object... parameters) {
        return database.call(sql -> sql.list(
                "SELECT pack_id, hash, source FROM " + from + " ORDER BY pack_id", PackStore::read, parameters));
    }

    private static StoredPack read(ResultSet row) throws SQLException {
        return new StoredPack(
                StoredText.unescape(row.getString("pack_id")),
                StoredText.unescape(row.getString("hash")),
                PackSource.ofLabel(row.getString("source")));
    }
}
