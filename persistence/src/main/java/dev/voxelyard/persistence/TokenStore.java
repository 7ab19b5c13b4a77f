package dev.voxelyard.persistence;

import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.persistence.format.StoredBoxes;
import dev.voxelyard.persistence.format.StoredText;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Access tokens. It is given only the SHA-256 of each secret. */
public final class TokenStore {
    private static final String COLUMNS = "id, name, role, worlds, box, created";

    private final Database database;

    public TokenStore(Database database) {
        this.database = database;
    }

    /** Adds a token for some worlds, or with null for all. With a box, it may write only there. */
    public StoredToken create(
            String name, byte[] secretHash, String role, @Nullable List<String> worlds, @Nullable CellBox box) {
        return database.call(sql -> sql.first(
                        "INSERT INTO token (name, secret_hash, role, worlds, box) VALUES (?, ?, ?, ?, ?) RETURNING "
                                + COLUMNS,
                        TokenStore::read,
                        StoredText.escape(name),
                        secretHash,
                        StoredText.escape(role),
                        worlds == null ? null : StoredText.escapeAll(worlds),
                        box == null ? null : StoredBoxes.flatten(List.of(box))))
                .orElseThrow();
    }

    public Optional<StoredToken> findByHash(byte[] secretHash) {
        return database.call(sql ->
                sql.first("SELECT " + COLUMNS + " FROM token WHERE secret_hash = ?", TokenStore::read, secretHash));
    }

    public Optional<StoredToken> find(long id) {
        return database.call(sql -> sql.first("SELECT " + COLUMNS + " FROM token WHERE id = ?", TokenStore::read, id));
    }

    /** Up to {@code limit} tokens, oldest first; the first page comes after id 0. */
    public List<StoredToken> list(long afterId, int limit) {
        return database.call(sql -> sql.list(
                "SELECT " + COLUMNS + " FROM token WHERE id > ? ORDER BY id LIMIT ?",
                TokenStore::read,
                afterId,
                limit));
    }

    /** False if there is no such token. */
    public boolean revoke(long id) {
        return database.call(sql -> sql.update("DELETE FROM token WHERE id = ?", id)) > 0;
    }

    private static StoredToken read(ResultSet row) throws SQLException {
        java.sql.Array worlds = row.getArray("worlds");
        java.sql.Array box = row.getArray("box");
        return new StoredToken(
                row.getLong("id"),
                StoredText.unescape(row.getString("name")),
                StoredText.unescape(row.getString("role")),
                worlds == null ? null : StoredText.unescapeAll((String[]) worlds.getArray()),
                box == null
                        ? null
                        : StoredBoxes.read((Integer[]) box.getArray()).get(0),
                row.getTimestamp("created").toInstant());
    }
}
