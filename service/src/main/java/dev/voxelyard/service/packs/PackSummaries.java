package dev.voxelyard.service.packs;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.voxelyard.content.pack.Pack;
import dev.voxelyard.engine.store.PackVersion;
import dev.voxelyard.persistence.StoredPack;
import dev.voxelyard.service.api.ApiException;
import java.util.List;

/** Describes the current packs. A description holds until any pack changes, since dependencies bear on it. */
final class PackSummaries {
    private static final int CACHED = 2000;

    private final PackShelf shelf;
    private final Cache<Key, PackSummary> summaries =
            Caffeine.newBuilder().maximumSize(CACHED).build();

    PackSummaries(PackShelf shelf) {
        this.shelf = shelf;
    }

    PackSummary of(StoredPack stored, List<StoredPack> current) {
        Key key = new Key(stored, current);
        PackSummary summary = summaries.getIfPresent(key);
        if (summary != null) {
            return summary;
        }
        try {
            Pack pack = shelf.open(new PackVersion(stored.id(), stored.hash()));
            summary = PackSummary.of(stored, PackReport.of(pack, shelf.installed(current), PackCheck.STANDARD));
        } catch (ApiException damaged) {
            return PackSummary.unreadable(stored, damaged.detail());
        }
        summaries.put(key, summary);
        return summary;
    }

    private record Key(StoredPack pack, List<StoredPack> current) {}
}
