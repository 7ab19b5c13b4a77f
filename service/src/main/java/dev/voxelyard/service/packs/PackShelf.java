package dev.voxelyard.service.packs;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.voxelyard.content.PackFinder;
import dev.voxelyard.content.pack.Installed;
import dev.voxelyard.content.pack.Pack;
import dev.voxelyard.engine.store.PackVersion;
import dev.voxelyard.engine.store.StoreException;
import dev.voxelyard.persistence.PackSource;
import dev.voxelyard.persistence.PackStore;
import dev.voxelyard.persistence.StoredPack;
import dev.voxelyard.service.api.ApiException;
import dev.voxelyard.service.api.ErrorCode;
import dev.voxelyard.service.api.Text;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The stored packs, as {@link Pack}s. Which version is current is always asked of the database. */
final class PackShelf {
    private static final int CACHED_KIB = 128 << 10;

    private final PackStore store;

    /** Outside the memory budget, so soft: what no world runs yields to a heap that is short. */
    private final Cache<PackVersion, Pack> packs = Caffeine.newBuilder()
            .softValues()
            .maximumWeight(CACHED_KIB)
            .<PackVersion, Pack>weigher(
                    (version, pack) -> 1 + (int) (pack.files().heldBytes() >> 10))
            .build();

    private Consumer<PacksChanged> listener = change -> {};
    private Set<PackVersion> announced = Set.of();

    PackShelf(PackStore store) {
        this.store = store;
    }

    /** In the order of the ids. */
    List<StoredPack> current() {
        return store.listCurrent();
    }

    Installed installed(List<StoredPack> current) {
        return installed(current, List.of());
    }

    /** With a world's own versions in place of the current ones. */
    Installed installed(List<StoredPack> current, List<PackVersion> own) {
        Map<String, String> hashes = new HashMap<>();
        current.forEach(pack -> hashes.put(pack.id(), pack.hash()));
        own.forEach(pack -> hashes.put(pack.id(), pack.hash()));
        return new Installed(hashes.keySet(), id -> open(new PackVersion(id, Objects.requireNonNull(hashes.get(id)))));
    }

    Pack open(PackVersion version) {
        Pack cached = packs.getIfPresent(version);
        if (cached != null) {
            return cached;
        }
        try {
            byte[] archive =
                    store.archive(version.hash()).orElseThrow(() -> new IOException("It is not in the database"));
            Pack pack = PackFinder.fromArchive(version, archive);
            packs.put(version, pack);
            return pack;
        } catch (IOException | StoreException.Damaged e) {
            throw new ApiException(
                    ErrorCode.DAMAGED_DATA,
                    "The stored pack " + Text.quote(version.id()) + " (" + version.hash() + ") cannot be read: "
                            + e.getMessage(),
                    e);
        }
    }

    /** Stores a pack, and notes that a source holds it. Call {@link #announce} once that is committed. */
    void offer(Pack pack, PackSource source) {
        keep(pack);
        store.offer(pack.id(), pack.hash(), source);
    }

    /** Stores a version without making it current. */
    void keep(Pack pack) {
        if (!store.retain(pack.hash())) {
            byte[] archive = pack.toArchive();
            if (archive.length > PackStore.MAX_ARCHIVE_BYTES) {
                throw new ApiException(
                        ErrorCode.LIMIT_EXCEEDED,
                        "The pack " + Text.quote(pack.id()) + " takes " + archive.length + " bytes as a zip; at most "
                                + PackStore.MAX_ARCHIVE_BYTES + " can be stored.");
            }
            store.putArchive(pack.hash(), archive);
        }
        packs.put(pack.packVersion(), pack);
    }

    Set<String> offeredBy(PackSource source) {
        return store.offeredBy(source).stream().map(StoredPack::id).collect(Collectors.toSet());
    }

    /** Withdraws all that a source offers but the given ids. */
    void keepOnly(Set<String> ids, PackSource source) {
        offeredBy(source).stream().filter(id -> !ids.contains(id)).forEach(id -> store.withdraw(id, source));
    }

    /** Says who hears of the changes from now on. */
    synchronized void announceTo(Consumer<PacksChanged> next) {
        announced = currentVersions();
        listener = next;
    }

    /** Publishes {@link PacksChanged} if the current versions are not those of the last call. */
    synchronized void announce() {
        Set<PackVersion> before = announced;
        Set<PackVersion> now = currentVersions();
        Set<String> changed = Stream.concat(before.stream(), now.stream())
                .filter(version -> before.contains(version) != now.contains(version))
                .map(PackVersion::id)
                .collect(Collectors.toUnmodifiableSet());
        announced = now;
        if (!changed.isEmpty()) {
            listener.accept(new PacksChanged(changed));
        }
    }

    private Set<PackVersion> currentVersions() {
        return current().stream()
                .map(pack -> new PackVersion(pack.id(), pack.hash()))
                .collect(Collectors.toSet());
    }
}
