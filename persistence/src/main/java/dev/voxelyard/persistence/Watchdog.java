package dev.voxelyard.persistence;

import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Cuts connections whose statement takes too long. A socket timeout would not do: it covers reads alone, and a large
 * commit to a frozen server blocks in a write.
 */
final class Watchdog implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Watchdog.class);
    private static final int LOOKS_PER_TIMEOUT = 10;

    private final Duration timeout;
    private final Set<Watch> watches = ConcurrentHashMap.newKeySet();
    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor(task -> {
        Thread thread = new Thread(task, "database-watchdog");
        thread.setDaemon(true);
        return thread;
    });

    @SuppressWarnings("FutureReturnValueIgnored") // The task handles its own failures, and ends with the timer.
    Watchdog(Duration timeout) {
        this.timeout = timeout;
        long period = timeout.toNanos() / LOOKS_PER_TIMEOUT;
        timer.scheduleWithFixedDelay(this::cutOverdue, period, period, TimeUnit.NANOSECONDS);
    }

    Watch watch(Connection connection) {
        Watch watch = new Watch(connection);
        watches.add(watch);
        return watch;
    }

    private void cutOverdue() {
        for (Watch watch : List.copyOf(watches)) {
            if (System.nanoTime() - watch.started > timeout.toNanos() && watches.remove(watch)) {
                LOG.warn("The database gave no answer in {} ms; cutting the connection", timeout.toMillis());
                try {
                    watch.connection.abort(Runnable::run);
                } catch (SQLException | RuntimeException e) {
                    LOG.warn("The connection could not be cut", e);
                }
            }
        }
    }

    @Override
    public void close() {
        timer.shutdownNow();
    }

    /** One statement under way. */
    final class Watch {
        private final Connection connection;
        private final long started = System.nanoTime();

        private Watch(Connection connection) {
            this.connection = connection;
        }

        void end() {
            watches.remove(this);
        }
    }
}
