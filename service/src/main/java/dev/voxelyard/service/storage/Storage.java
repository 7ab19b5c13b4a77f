package dev.voxelyard.service.storage;

import com.zaxxer.hikari.HikariDataSource;
import dev.voxelyard.engine.store.StoreException;
import dev.voxelyard.persistence.ConnectionPool;
import dev.voxelyard.persistence.Database;
import dev.voxelyard.persistence.embedded.EmbeddedDatabaseException;
import dev.voxelyard.persistence.embedded.EmbeddedPostgres;
import dev.voxelyard.service.settings.DatabaseSettings;
import dev.voxelyard.service.settings.StartupException;
import java.nio.file.Path;
import java.sql.SQLTransientConnectionException;
import org.flywaydb.core.api.FlywayException;
import org.jspecify.annotations.Nullable;
import org.springframework.core.NestedExceptionUtils;

/** The migrated database, with its pool and, if it is the embedded one, its server. */
public final class Storage implements AutoCloseable {
    private static final int FIRST_CONNECTION_TRIES = 6;

    private final @Nullable EmbeddedPostgres embedded;
    private final HikariDataSource pool;
    private final Database database;

    private Storage(@Nullable EmbeddedPostgres embedded, HikariDataSource pool) {
        this.embedded = embedded;
        this.pool = pool;
        this.database = new Database(pool);
    }

    /** Throws {@link StartupException} if the database cannot be started, reached or migrated. */
    public static Storage open(DatabaseSettings settings, Path dataDir) {
        String url = settings.url();
        Storage storage = url == null ? embedded(settings, dataDir) : external(settings, url);
        try {
            migrate(storage.database);
            return storage;
        } catch (StoreException unreachable) {
            storage.close();
            String mend = url == null ? "" : " Check SPRING_DATASOURCE_URL, _USERNAME and _PASSWORD.";
            throw new StartupException(
                    "It cannot connect to " + settings + ". " + unreachable.getMessage() + mend, unreachable);
        } catch (FlywayException refused) {
            storage.close();
            throw new StartupException(
                    "It cannot set up the tables in " + settings + ": " + refused.getMessage(), refused);
        }
    }

    /**
     * A cold JVM on a busy machine can take longer over its first connection than a request may wait for one. Only that
     * is tried again: a database that refuses gives the pool's timeout a cause.
     */
    private static void migrate(Database database) {
        for (int tries = 1; ; tries++) {
            try {
                database.migrate();
                return;
            } catch (StoreException failure) {
                boolean slow =
                        NestedExceptionUtils.getMostSpecificCause(failure) instanceof SQLTransientConnectionException;
                if (!slow || tries == FIRST_CONNECTION_TRIES) {
                    throw failure;
                }
            }
        }
    }

    private static Storage embedded(DatabaseSettings settings, Path dataDir) {
        EmbeddedPostgres server;
        try {
            server = EmbeddedPostgres.start(dataDir);
        } catch (EmbeddedDatabaseException failure) {
            throw new StartupException(String.valueOf(failure.getMessage()), failure);
        }
        return new Storage(
                server,
                ConnectionPool.open(server.jdbcUrl(), server.user(), server.password(), settings.connections()));
    }

    private static Storage external(DatabaseSettings settings, String url) {
        try {
            return new Storage(
                    null, ConnectionPool.open(url, settings.user(), settings.password(), settings.connections()));
        } catch (RuntimeException unreadable) {
            throw new StartupException("SPRING_DATASOURCE_URL is not a valid JDBC URL: " + settings, unreadable);
        }
    }

    Database database() {
        return database;
    }

    /** May be called again. */
    @Override
    public void close() {
        database.close();
        pool.close();
        if (embedded != null) {
            embedded.close();
        }
    }
}
