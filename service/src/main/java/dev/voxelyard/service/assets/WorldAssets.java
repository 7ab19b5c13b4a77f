package dev.voxelyard.service.assets;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.voxelyard.content.bake.BakedAssets;
import dev.voxelyard.content.bake.Baker;
import dev.voxelyard.content.bake.CellLooks;
import dev.voxelyard.content.bake.MapColors;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.store.PackVersion;
import dev.voxelyard.service.host.WorldContent;
import java.time.Duration;
import java.util.List;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;

/** The baked assets of the worlds in use. Worlds with the same packs and block numbers share one bake. */
@Component
public final class WorldAssets {
    private static final Logger LOG = LoggerFactory.getLogger(WorldAssets.class);
    private static final long CACHE_BYTES = 128L << 20;

    /** Outside the memory budget, so soft: a bake yields to a heap that is short. */
    private final Cache<Key, BakedAssets> cache = Caffeine.newBuilder()
            .softValues()
            .maximumWeight(CACHE_BYTES)
            .weigher((Key key, BakedAssets assets) -> assets.bytes())
            .expireAfterAccess(Duration.ofHours(1))
            .build();

    /** The sizes tell the grids apart, on which the same packs give blocks of other sizes. */
    private record Key(List<PackVersion> packs, List<String> blocks, List<Pos> sizes) {}

    /** The first call for some content bakes it on the calling thread, so a world's writer must not make it. */
    public String hash(WorldContent content) {
        return of(content).hash();
    }

    /** As {@link #hash}, this may bake. */
    public MapColors mapColors(WorldContent content) {
        return of(content).mapColors();
    }

    /** As {@link #hash}, this may bake. */
    public CellLooks looks(WorldContent content) {
        return new CellLooks(of(content));
    }

    BakedAssets of(WorldContent content) {
        List<Pos> sizes = content.blocks().catalog().blocks().stream()
                .map(block -> block.shape().size())
                .toList();
        return cache.get(new Key(content.versions(), content.blocks().names(), sizes), key -> bake(content));
    }

    private static BakedAssets bake(WorldContent content) {
        BakedAssets assets = Baker.bake(content.blocks(), content.packs());
        List<String> problems = assets.problems();
        if (!problems.isEmpty()) {
            LOG.warn(
                    "The packs {} have {} texture or model problems, which check-pack can list. The last: {}",
                    content.versions().stream().map(PackVersion::id).toList(),
                    problems.size(),
                    problems.get(problems.size() - 1));
        }
        return assets;
    }
}
