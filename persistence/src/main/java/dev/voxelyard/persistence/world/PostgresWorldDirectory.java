package dev.voxelyard.persistence.world;

import dev.voxelyard.engine.space.Height;
import dev.voxelyard.engine.store.PackVersion;
import dev.voxelyard.engine.store.StoreException;
import dev.voxelyard.engine.store.StoredWorld;
import dev.voxelyard.engine.store.WorldDirectory;
import dev.voxelyard.engine.store.WorldSettings;
import dev.voxelyard.engine.store.WorldStore;
import dev.voxelyard.persistence.Database;
import dev.voxelyard.persistence.Sql;
import dev.voxelyard.persistence.format.StoredBoxes;
import dev.voxelyard.persistence.format.StoredText;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The worlds in a database. All calls but {@link #acquire} join the thread's transaction, if it has one. */
public final class PostgresWorldDirectory implements WorldDirectory {
    private static final Logger LOG = LoggerFactory.getLogger(PostgresWorldDirectory.class);
    private static final String SELECT = "SELECT world.*, revision FROM world JOIN world_state ON world_id = id ";
    private static final List<String> LARGE_TABLES = List.of(
            "journal", "journal_column", "section", "block_field", "block_inventory", "world_column", "world_record");
    private static final int SWEEP_BATCH = 5_000;

    private final Database database;

    public PostgresWorldDirectory(Database database) {
        this.database = database;
    }

    @Override
    public Optional<StoredWorld> create(WorldSettings settings) {
        return database.call(sql -> sql.first(
                """
                WITH made AS (
                    INSERT INTO world (name, generator, seed, min_y, max_y, grid, is_public, paused, packs, keep_loaded, own_packs)
                    VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?) ON CONFLICT (name) DO NOTHING RETURNING *),
                state AS (INSERT INTO world_state (world_id) SELECT id FROM made RETURNING revision)
                SELECT * FROM made, state
                """,
                PostgresWorldDirectory::read,
                StoredText.escape(settings.name()),
                StoredText.escape(settings.generator()),
                settings.seed(),
                settings.height().minY(),
                settings.height().maxY(),
                StoredText.escape(settings.grid()),
                settings.isPublic(),
                settings.paused(),
                StoredText.escapeAll(settings.packs()),
                StoredBoxes.flatten(settings.keepLoaded()),
                idsAndHashes(settings.ownPacks())));
    }

    @Override
    public Optional<StoredWorld> find(String name) {
        return database.call(
                sql -> sql.first(SELECT + "WHERE name = ?", PostgresWorldDirectory::read, StoredText.escape(name)));
    }

    @Override
    public List<StoredWorld> list(String afterName, int limit) {
        return database.call(sql -> sql.list(
                SELECT + "WHERE name > ? ORDER BY name LIMIT ?",
                PostgresWorldDirectory::read,
                StoredText.escape(afterName),
                limit));
    }

    /** The worlds that have boxes to keep loaded. */
    public List<StoredWorld> keptLoaded() {
        return database.call(
                sql -> sql.list(SELECT + "WHERE cardinality(keep_loaded) > 0", PostgresWorldDirectory::read));
    }

    @Override
    public Optional<StoredWorld> update(long id, WorldSettings settings) {
        return database.call(sql -> sql.first(
                """
                UPDATE world SET is_public = ?, paused = ?, packs = ?, keep_loaded = ?, own_packs = ?
                FROM world_state WHERE id = ? AND world_id = id RETURNING world.*, revision
                """,
                PostgresWorldDirectory::read,
                settings.isPublic(),
                settings.paused(),
                StoredText.escapeAll(settings.packs()),
                StoredBoxes.flatten(settings.keepLoaded()),
                idsAndHashes(settings.ownPacks()),
                id));
    }

    @Override
    public boolean delete(long id) {
        int deleted = database.call(sql -> {
            // An owner locks this row before any other of the world's. The same order here rules out a deadlock.
            return sql.update("""
                    WITH fenced AS (DELETE FROM world_state WHERE world_id = ? RETURNING world_id),
                    gone AS (DELETE FROM world WHERE id IN (SELECT world_id FROM fenced) RETURNING id)
                    INSERT INTO deleted_world SELECT id FROM gone
                    """, id);
        });
        database.afterCommit(this::sweep);
        return deleted > 0;
    }

    /**
     * Removes the rows of deleted worlds, in statements that stay short however large a world was. Each deletion ends
     * with it; after a crash or an outage, the next call finishes the work. It never throws for an outage.
     */
    public void sweep() {
        try {
            for (long id :
                    database.separately(sql -> sql.list("SELECT world_id FROM deleted_world", row -> row.getLong(1)))) {
                LARGE_TABLES.forEach(table -> deleteRows(table, id));
                database.separately(sql -> sql.update("DELETE FROM deleted_world WHERE world_id = ?", id));
            }
        } catch (StoreException.Unavailable e) {
            LOG.warn("The rows of a deleted world will be removed later: {}", e.getMessage());
        }
    }

    private void deleteRows(String table, long id) {
        String statement = "DELETE FROM " + table + " WHERE ctid = ANY (ARRAY(SELECT ctid FROM " + table
                + " WHERE world_id = ? LIMIT " + SWEEP_BATCH + " FOR UPDATE))";
        int deleted;
        do {
            deleted = database.separately(sql -> sql.update(statement, id));
        } while (deleted > 0);
    }

    @Override
    public WorldStore acquire(long id, UUID owner, Duration lease) {
        return database.inSeparateTransaction(sql -> PostgresWorldStore.acquire(database, sql, id, owner, lease));
    }

    static Optional<StoredWorld> find(Sql sql, long id) {
        return sql.first(SELECT + "WHERE id = ?", PostgresWorldDirectory::read, id);
    }

    private static StoredWorld read(ResultSet row) throws SQLException {
        WorldSettings settings = new WorldSettings(
                StoredText.unescape(row.getString("name")),
                StoredText.unescape(row.getString("generator")),
                row.getLong("seed"),
                new Height(row.getInt("min_y"), row.getInt("max_y")),
                StoredText.unescape(row.getString("grid")),
                row.getBoolean("is_public"),
                row.getBoolean("paused"),
                StoredText.unescapeAll((String[]) row.getArray("packs").getArray()),
                StoredBoxes.read((Integer[]) row.getArray("keep_loaded").getArray()),
                versions(StoredText.unescapeAll(
                        (String[]) row.getArray("own_packs").getArray())));
        return new StoredWorld(
                row.getLong("id"), settings, row.getTimestamp("created").toInstant(), row.getLong("revision"));
    }

    private static String[] idsAndHashes(List<PackVersion> packs) {
        return StoredText.escapeAll(packs.stream()
                .flatMap(pack -> Stream.of(pack.id(), pack.hash()))
                .toList());
    }

    private static List<PackVersion> versions(List<String> idsAndHashes) {
        return IntStream.range(0, idsAndHashes.size() / 2)
                .mapToObj(at -> new PackVersion(idsAndHashes.get(2 * at), idsAndHashes.get(2 * at + 1)))
                .toList();
    }
}
