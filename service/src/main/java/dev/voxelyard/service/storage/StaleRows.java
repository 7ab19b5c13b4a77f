package dev.voxelyard.service.storage;

import dev.voxelyard.engine.store.StoreException;
import dev.voxelyard.persistence.ReceiptStore;
import dev.voxelyard.persistence.world.PostgresWorldDirectory;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/** Removes rows that nothing needs any more: expired receipts, and what an interrupted deletion left of a world. */
@Component
final class StaleRows {
    private static final Logger LOG = LoggerFactory.getLogger(StaleRows.class);

    private final ReceiptStore receipts;
    private final PostgresWorldDirectory worlds;

    StaleRows(ReceiptStore receipts, PostgresWorldDirectory worlds) {
        this.receipts = receipts;
        this.worlds = worlds;
    }

    @Scheduled(initialDelay = 1, fixedDelay = 10, timeUnit = TimeUnit.MINUTES)
    void tidy() {
        try {
            receipts.prune();
            worlds.sweep();
        } catch (StoreException.Unavailable away) {
            LOG.debug("The rows stay until the database is back", away);
        }
    }
}
