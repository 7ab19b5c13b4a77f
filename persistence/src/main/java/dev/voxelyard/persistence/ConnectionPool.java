package dev.voxelyard.persistence;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Opens pools of connections that are set up as the stores need them. */
public final class ConnectionPool {
    public static final int DEFAULT_SIZE = 16;

    private static final Duration CONNECTION_WAIT = Duration.ofSeconds(5);

    /** A server that acknowledges before it has flushed would lose acknowledged edits. Stricter modes are kept. */
    private static final String DURABLE_COMMITS =
            "SELECT set_config('synchronous_commit', 'on', false) WHERE current_setting('synchronous_commit') = 'off'";

    /** Has the server notice within a minute that a client's machine is gone, and free its locks. */
    private static final String KEEPALIVES =
            "SET tcp_keepalives_idle = 20; SET tcp_keepalives_interval = 10; SET tcp_keepalives_count = 3";

    private ConnectionPool() {}

    /** Connects on first use. Driver settings in the URL win over the ones made here. */
    public static HikariDataSource open(String jdbcUrl, @Nullable String user, @Nullable String password, int size) {
        HikariConfig config = new HikariConfig();
        config.setPoolName("voxelyard");
        config.setJdbcUrl(jdbcUrl);
        config.setDriverClassName("org.postgresql.Driver");
        config.setUsername(user);
        config.setPassword(password);
        config.setMaximumPoolSize(size);
        config.setMinimumIdle(Math.min(2, size));
        config.setInitializationFailTimeout(-1);
        config.setConnectionTimeout(CONNECTION_WAIT.toMillis());
        config.setValidationTimeout(CONNECTION_WAIT.toMillis() / 2);
        config.setConnectionInitSql(DURABLE_COMMITS + "; " + KEEPALIVES);
        // The epoch check counts on an UPDATE that waited for a row looking at that row again.
        config.setTransactionIsolation("TRANSACTION_READ_COMMITTED");
        config.addDataSourceProperty("ApplicationName", "voxelyard");
        config.addDataSourceProperty("tcpKeepAlive", "true");
        config.addDataSourceProperty("loginTimeout", "20");
        // Details can quote a row's values, which do not belong in a log.
        config.addDataSourceProperty("logServerErrorDetail", "false");
        return new HikariDataSource(config);
    }
}
