package dev.voxelyard.service.history;

import dev.voxelyard.engine.store.StoreException;
import dev.voxelyard.persistence.Database;
import dev.voxelyard.persistence.history.JournalUpkeep;
import java.time.Instant;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/** Indexes and prunes every world's history in the background. Each replica runs it. */
@Component
@EnableConfigurationProperties(HistorySettings.class)
final class Retention {
    private static final Logger LOG = LoggerFactory.getLogger(Retention.class);

    private final JournalUpkeep upkeep;
    private final HistorySettings settings;
    private volatile boolean stopping;

    Retention(Database database, HistorySettings settings) {
        this.upkeep = new JournalUpkeep(database);
        this.settings = settings;
    }

    @Scheduled(initialDelay = 15, fixedDelay = 15, timeUnit = TimeUnit.SECONDS)
    synchronized void run() {
        try {
            upkeep.run(settings.keptFrom(Instant.now()), settings.maxBytes().toBytes(), () -> !stopping);
        } catch (StoreException.Unavailable away) {
            LOG.debug("The history stays as it is until the database is back", away);
        }
    }

    @EventListener(ContextClosedEvent.class)
    void stop() {
        stopping = true;
    }
}
