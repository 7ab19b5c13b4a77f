package dev.voxelyard.persistence;

import dev.voxelyard.engine.store.StoreException;
import java.sql.SQLException;
import java.sql.SQLTransientException;
import java.util.List;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Tells an outage, which passes, from a refused statement, which means a defect or bad data. */
final class SqlFailures {
    private static final Logger LOG = LoggerFactory.getLogger(SqlFailures.class);

    /** SQLSTATE prefixes: connection, read-only standby, idle limit, login, deadlock, resources, shutdown, I/O. */
    private static final List<String> OUTAGES = List.of("08", "25006", "25P03", "28", "40", "53", "57", "58");

    private SqlFailures() {}

    static StoreException.Unavailable translate(SQLException failure, String statement) {
        String state = failure.getSQLState();
        if (failure instanceof SQLTransientException
                || state == null
                || OUTAGES.stream().anyMatch(state::startsWith)) {
            // A pool's own message says only that it waited.
            Throwable reason = failure.getCause() instanceof SQLException cause ? cause : failure;
            return new StoreException.Unavailable("The database is unavailable: " + reason.getMessage(), failure);
        }
        String message = "The database refused a statement (SQLSTATE " + state + ")";
        LOG.error("{}. This is a defect or bad data, not an outage: {}", message, statement.strip(), failure);
        return new StoreException.Unavailable(message + ": " + failure.getMessage(), failure);
    }
}
