package dev.voxelyard.service.packs;

import dev.voxelyard.engine.store.StoreException;
import dev.voxelyard.service.settings.ClusterSettings;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/** Notices the packs that other replicas have installed, so that the worlds here follow them. */
@Component
@ConditionalOnBean(ClusterSettings.class)
final class PackNews {
    private static final Logger LOG = LoggerFactory.getLogger(PackNews.class);

    private final PackShelf shelf;

    PackNews(PackShelf shelf) {
        this.shelf = shelf;
    }

    @Scheduled(fixedDelay = 500, timeUnit = TimeUnit.MILLISECONDS)
    void look() {
        try {
            shelf.announce();
        } catch (StoreException.Unavailable away) {
            LOG.debug("The packs stay as they are while the database is away", away);
        }
    }
}
