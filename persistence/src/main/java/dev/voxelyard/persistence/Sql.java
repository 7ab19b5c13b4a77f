package dev.voxelyard.persistence;

import dev.voxelyard.engine.store.StoreException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Statements on one borrowed connection. A Java array binds as an SQL array, and a {@code byte[]} as a bytea. */
public final class Sql {
    private final Connection connection;
    private final Watchdog watchdog;
    private StoreException.@Nullable Unavailable failure;

    Sql(Connection connection, Watchdog watchdog) {
        this.connection = connection;
        this.watchdog = watchdog;
    }

    /** Runs a statement, and gives the number of rows that it changed. */
    public int update(String statement, @Nullable Object... parameters) {
        return guarded(statement, () -> {
            try (PreparedStatement prepared = connection.prepareStatement(statement)) {
                bind(prepared, parameters);
                return prepared.executeUpdate();
            }
        });
    }

    public <T> List<T> list(String query, RowReader<T> reader, @Nullable Object... parameters) {
        return guarded(query, () -> {
            try (PreparedStatement prepared = connection.prepareStatement(query)) {
                bind(prepared, parameters);
                try (ResultSet rows = prepared.executeQuery()) {
                    List<T> items = new ArrayList<>();
                    while (rows.next()) {
                        items.add(reader.read(rows));
                    }
                    return items;
                }
            }
        });
    }

    public <T> Optional<T> first(String query, RowReader<T> reader, @Nullable Object... parameters) {
        return list(query, reader, parameters).stream().findFirst();
    }

    public boolean exists(String query, @Nullable Object... parameters) {
        return !list(query, row -> true, parameters).isEmpty();
    }

    void begin(Duration idleLimit) {
        guarded("BEGIN", () -> {
            connection.setAutoCommit(false);
            return true;
        });
        update("SET LOCAL idle_in_transaction_session_timeout = " + idleLimit.toMillis());
    }

    void commit() {
        if (failure != null) {
            // PostgreSQL would answer COMMIT with a silent rollback.
            throw new StoreException.Unavailable("A statement of the transaction had failed", failure);
        }
        guarded("COMMIT", () -> {
            connection.commit();
            return true;
        });
    }

    void rollBack(Throwable reason) {
        Watchdog.Watch watch = watchdog.watch(connection);
        try {
            connection.rollback();
        } catch (SQLException e) {
            reason.addSuppressed(e);
        } finally {
            watch.end();
        }
    }

    private static void bind(PreparedStatement prepared, @Nullable Object[] parameters) throws SQLException {
        for (int i = 0; i < parameters.length; i++) {
            prepared.setObject(i + 1, parameters[i]);
        }
    }

    private <T> T guarded(String statement, Call<T> call) {
        Watchdog.Watch watch = watchdog.watch(connection);
        try {
            return call.run();
        } catch (SQLException e) {
            failure = SqlFailures.translate(e, statement);
            throw failure;
        } finally {
            watch.end();
        }
    }

    /** Reads the row that a result stands on. */
    @FunctionalInterface
    public interface RowReader<T> {
        T read(ResultSet row) throws SQLException;
    }

    private interface Call<T> {
        T run() throws SQLException;
    }
}
