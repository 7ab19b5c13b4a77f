package dev.voxelyard.service.storage;

import dev.voxelyard.engine.store.StoreException;
import dev.voxelyard.persistence.Database;
import dev.voxelyard.persistence.PackStore;
import dev.voxelyard.persistence.ReceiptStore;
import dev.voxelyard.persistence.world.PostgresWorldDirectory;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/** Removes rows that nothing needs any more: expired receipts, unused pack versions, and what an interrupted deletion left of a world. */
@Component
final class StaleRows {
    private static final Logger LOG = LoggerFactory.getLogger(StaleRows.class);

    private static final Duration PACK_GRACE = Duration.ofHours(1);

    private final ReceiptStore receipts;
    private final PackStore packs;
    private final PostgresWorldDirectory worlds;

    StaleRows(ReceiptStore receipts, PostgresWorldDirectory worlds, Database database) {
        this.packs = new PackStore(database);
        this.receipts = receipts;
        this.worlds = worlds;
    }

    @Scheduled(initialDelay = 1, fixedDelay = 10, timeUnit = TimeUnit.MINUTES)
    void tidy() {
        try {
            receipts.prune();
            worlds.sweep();
            packs.prune(PACK_GRACE);
        } catch (StoreException.Unavailable away) {
            LOG.debug("The rows stay until the database is back", away);
        }
    }
}
