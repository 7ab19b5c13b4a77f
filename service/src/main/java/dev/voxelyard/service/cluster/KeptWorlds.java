package dev.voxelyard.service.cluster;

import dev.voxelyard.engine.store.StoreException;
import dev.voxelyard.engine.store.StoredWorld;
import dev.voxelyard.persistence.world.PostgresWorldDirectory;
import dev.voxelyard.service.host.WorldChanged;
import dev.voxelyard.service.host.Worlds;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.scheduling.annotation.Scheduled;

/** Has the worlds with boxes to keep loaded placed and opened, since after a failover no caller may ask for them. */
final class KeptWorlds {
    private static final Logger LOG = LoggerFactory.getLogger(KeptWorlds.class);

    private final PostgresWorldDirectory directory;
    private final Owners owners;
    private final Worlds worlds;
    private final ApplicationEventPublisher events;

    KeptWorlds(PostgresWorldDirectory directory, Owners owners, Worlds worlds, ApplicationEventPublisher events) {
        this.directory = directory;
        this.owners = owners;
        this.worlds = worlds;
        this.events = events;
    }

    @Scheduled(fixedDelay = 3, timeUnit = TimeUnit.SECONDS)
    void review() {
        Node node = owners.node();
        if (node == null || !node.isUp()) {
            return;
        }
        try {
            for (StoredWorld world : directory.keptLoaded()) {
                String name = world.settings().name();
                if (!owners.isHere(name)) {
                    // The question itself places a shard that has no replica, which then finds the world here.
                    node.locate(Holdings.shardOf(name));
                } else if (worlds.ifOpen(name) == null) {
                    events.publishEvent(new WorldChanged(world));
                }
            }
        } catch (StoreException.Unavailable away) {
            LOG.debug("Kept worlds wait for the database", away);
        }
    }
}
