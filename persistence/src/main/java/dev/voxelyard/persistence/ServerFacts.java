package dev.voxelyard.persistence;

import dev.voxelyard.persistence.format.StoredText;
import java.util.Optional;

/** Small named values that the server remembers, such as that it has made the demo world. */
public final class ServerFacts {
    private final Database database;

    public ServerFacts(Database database) {
        this.database = database;
    }

    public Optional<String> get(String name) {
        return database.call(sql -> sql.first(
                "SELECT value FROM server_fact WHERE name = ?",
                row -> StoredText.unescape(row.getString(1)),
                StoredText.escape(name)));
    }

    public void put(String name, String value) {
        insert("DO UPDATE SET value = excluded.value", name, value);
    }

    /** True for the one caller, among all processes, that set the fact. */
    public boolean putIfAbsent(String name, String value) {
        return insert("DO NOTHING", name, value);
    }

    private boolean insert(String onConflict, String name, String value) {
        String statement = "INSERT INTO server_fact (name, value) VALUES (?, ?) ON CONFLICT (name) " + onConflict;
        return database.call(sql -> sql.update(statement, StoredText.escape(name), StoredText.escape(value))) > 0;
    }
}
