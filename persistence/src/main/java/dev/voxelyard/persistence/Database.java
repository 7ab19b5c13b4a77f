package dev.voxelyard.persistence;

import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.jspecify.annotations.Nullable;

/** The stores' way into PostgreSQL. Calls throw {@link StoreException}, and none waits for ever. */
public final class Database implements AutoCloseable {
    private static final Duration STATEMENT_TIMEOUT = Duration.ofSeconds(30);

    /** How long the server keeps the locks of a client that fell silent. Callers work between their statements. */
    private static final Duration SHARED_IDLE_LIMIT = Duration.ofMinutes(2);

    private static final Duration SEPARATE_IDLE_LIMIT = Duration.ofSeconds(20);

    private final DataSource dataSource;
    private final Watchdog watchdog;

    @SuppressWarnings("ThreadLocalUsage") // A transaction belongs to one database.
    private final ThreadLocal<@Nullable Transaction> bound = new ThreadLocal<>();

    /** Works over a pool, best one from {@link ConnectionPool}, which stays the caller's to close. */
    public Database(DataSource dataSource) {
        this(dataSource, STATEMENT_TIMEOUT);
    }

    /** A connection is cut once a statement on it has taken {@code statementTimeout}. */
    public Database(DataSource dataSource, Duration statementTimeout) {
        this.dataSource = dataSource;
        this.watchdog = new Watchdog(statementTimeout);
    }

    /** Brings the schema up to date. Several processes may do so at once. */
    public void migrate() {
        // Flyway would bury the reason why it cannot connect.
        separately(sql -> sql.exists("SELECT 1"));
        Flyway.configure(Database.class.getClassLoader())
                .dataSource(dataSource)
                .locations("classpath:db/migration")
                .failOnMissingLocations(true)
                .load()
                .migrate();
    }

    /**
     * Runs work in one transaction, which the calls that this thread makes to the server's stores and to the world
     * directory join; a world's own store never does. An exception rolls it back. A nested call joins the outer one.
     */
    public <T extends @Nullable Object> T inTransaction(Supplier<T> work) {
        if (bound.get() != null) {
            return work.get();
        }
        List<Runnable> afterCommit = new ArrayList<>();
        T result = transaction(SHARED_IDLE_LIMIT, sql -> {
            bound.set(new Transaction(sql, afterCommit));
            try {
                return work.get();
            } finally {
                bound.remove();
            }
        });
        afterCommit.forEach(Runnable::run);
        return result;
    }

    /** Runs an action once this thread's transaction has committed, or at once if it has none. */
    public void afterCommit(Runnable action) {
        Transaction transaction = bound.get();
        if (transaction == null) {
            action.run();
        } else {
            transaction.afterCommit().add(action);
        }
    }

    /** Runs statements in this thread's transaction; if it has none, each commits by itself. */
    public <T> T call(Function<Sql, T> work) {
        Transaction transaction = bound.get();
        return transaction == null ? separately(work) : work.apply(transaction.sql());
    }

    /** Runs statements on a connection of their own, where each commits by itself. */
    public <T> T separately(Function<Sql, T> work) {
        try (Connection connection = dataSource.getConnection()) {
            return work.apply(new Sql(connection, watchdog));
        } catch (SQLException e) {
            throw SqlFailures.translate(e, "(connecting)");
        }
    }

    /** Runs statements in one transaction on a connection of their own. The work must not pause for long. */
    public <T> T inSeparateTransaction(Function<Sql, T> work) {
        return transaction(SEPARATE_IDLE_LIMIT, work);
    }

    private <T> T transaction(Duration idleLimit, Function<Sql, T> work) {
        return separately(sql -> {
            try {
                sql.begin(idleLimit);
                T result = work.apply(sql);
                sql.commit();
                return result;
            } catch (RuntimeException | Error e) {
                sql.rollBack(e);
                throw e;
            }
        });
    }

    @Override
    public void close() {
        watchdog.close();
    }

    private record Transaction(Sql sql, List<Runnable> afterCommit) {}
}
