package dev.voxelyard.service.far;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.voxelyard.service.assets.WorldAssets;
import dev.voxelyard.service.host.HostThreads;
import dev.voxelyard.service.host.WorldHost;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.stereotype.Component;

/** The surveys of the open worlds, and the one cache that bounds the memory of them all. */
@Component
final class Surveys {
    /** At 6 KiB each, 24 MiB. */
    private static final int MOST_TILES = 4096;

    private static final int MOST_ENDINGS = 1024;

    private final WorldAssets assets;
    private final HostThreads threads;
    private final Map<WorldHost, Survey> open = new ConcurrentHashMap<>();
    private final Cache<Survey.Key, Tile> tiles =
            Caffeine.newBuilder().maximumSize(MOST_TILES).build();
    private final Cache<Long, Survey.Ending> endings =
            Caffeine.newBuilder().maximumSize(MOST_ENDINGS).build();

    Surveys(WorldAssets assets, HostThreads threads) {
        this.assets = assets;
        this.threads = threads;
    }

    Survey of(WorldHost host) {
        long id = host.stored().id();
        Survey fresh = new Survey(host, assets, tiles, threads.elastic(), closed -> {
            open.remove(host, closed);
            endings.put(id, closed.ending());
        });
        Survey running = open.putIfAbsent(host, fresh);
        if (running != null) {
            return running;
        }
        fresh.start(endings.getIfPresent(id));
        return fresh;
    }
}
