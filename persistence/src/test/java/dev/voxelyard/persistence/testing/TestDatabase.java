package dev.voxelyard.persistence.testing;

import com.zaxxer.hikari.HikariDataSource;
import dev.voxelyard.persistence.ConnectionPool;
import dev.voxelyard.persistence.Database;
import java.util.List;
import java.util.UUID;
import javax.sql.DataSource;

/** A fresh, migrated database on the one PostgreSQL server that all tests of a JVM share. */
public final class TestDatabase implements AutoCloseable {
    private static final String TEMPLATE = "migrated";
    private static final int POOL_SIZE = 8;

    private final String name;
    private final HikariDataSource pool;
    private final Database database;

    private TestDatabase(String name) {
        this.name = name;
        this.pool = Shared.pool(Shared.SERVER, name);
        this.database = new Database(pool);
    }

    public static TestDatabase create() {
        String name = "test_" + UUID.randomUUID().toString().replace("-", "");
        Shared.SERVER.execute("CREATE DATABASE " + name + " TEMPLATE " + TEMPLATE);
        return new TestDatabase(name);
    }

    public String jdbcUrl() {
        return Shared.SERVER.jdbcUrl(name);
    }

    public String user() {
        return Shared.SERVER.user();
    }

    public String password() {
        return Shared.SERVER.password();
    }

    public DataSource dataSource() {
        return pool;
    }

    public Database database() {
        return database;
    }

    /** Runs a statement, and gives the number of rows that it changed. */
    public int update(String statement, Object... parameters) {
        return database.separately(sql -> sql.update(statement, parameters));
    }

    /** The first column of a query's rows, as text. */
    public List<String> query(String query, Object... parameters) {
        return database.separately(sql -> sql.list(query, row -> row.getString(1), parameters));
    }

    /** Stops the shared server, for every database on it, until {@link #restartServer}. */
    public void stopServer() {
        Shared.SERVER.stop();
    }

    /** Stops the shared server if it runs, and starts it at the same address. */
    public void restartServer() {
        Shared.SERVER.restart();
        pool.getHikariPoolMXBean().softEvictConnections();
    }

    /** Closes the connections. The data goes with the server, since dropping it would force a checkpoint. */
    @Override
    public void close() {
        database.close();
        pool.close();
    }

    /** Starts the server on first use. */
    private static final class Shared {
        static final TestServer SERVER = launch();

        private static TestServer launch() {
            TestServer server = TestServer.launch();
            server.execute("CREATE DATABASE " + TEMPLATE);
            try (HikariDataSource pool = pool(server, TEMPLATE);
                    Database template = new Database(pool)) {
                template.migrate();
            }
            return server;
        }

        static HikariDataSource pool(TestServer server, String name) {
            return ConnectionPool.open(server.jdbcUrl(name), server.user(), server.password(), POOL_SIZE);
        }
    }
}
