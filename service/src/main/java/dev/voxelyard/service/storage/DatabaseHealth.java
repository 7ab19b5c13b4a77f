package dev.voxelyard.service.storage;

import dev.voxelyard.engine.store.StoreException;
import dev.voxelyard.persistence.Database;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import org.springframework.boot.health.contributor.Health;
import org.springframework.boot.health.contributor.HealthIndicator;

/** Whether the database answers. The gauge repeats the last probe's finding, so that a scrape never waits for it. */
final class DatabaseHealth implements HealthIndicator {
    private final Database database;
    private volatile boolean answered = true;

    DatabaseHealth(Database database, MeterRegistry registry) {
        this.database = database;
        Gauge.builder("voxelyard.database.up", () -> answered ? 1 : 0)
                .description("1 if the database answered the last readiness probe")
                .register(registry);
    }

    @Override
    public Health health() {
        try {
            database.separately(sql -> sql.first("SELECT 1", row -> true));
            answered = true;
            return Health.up().build();
        } catch (StoreException.Unavailable away) {
            answered = false;
            return Health.down().build();
        }
    }
}
