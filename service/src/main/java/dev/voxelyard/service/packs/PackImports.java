package dev.voxelyard.service.packs;

import dev.voxelyard.content.FoundPacks;
import dev.voxelyard.content.PackFinder;
import dev.voxelyard.content.files.Folder;
import dev.voxelyard.content.files.LimitExceededException;
import dev.voxelyard.content.pack.Dependency;
import dev.voxelyard.content.pack.Pack;
import dev.voxelyard.engine.store.PackVersion;
import dev.voxelyard.persistence.Database;
import dev.voxelyard.persistence.PackSource;
import dev.voxelyard.persistence.PackStore;
import dev.voxelyard.persistence.StoredPack;
import dev.voxelyard.service.api.ApiException;
import dev.voxelyard.service.api.Limits;
import dev.voxelyard.service.api.Text;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.springframework.stereotype.Component;

/** The packs that travel with a world. Taking them in never changes what another world runs. */
@Component
public final class PackImports {
    private final PackShelf shelf;
    private final Database database;
    private final PackStore store;

    PackImports(PackShelf shelf, Database database) {
        this.database = database;
        this.store = new PackStore(database);
        this.shelf = shelf;
    }

    /** The packs in a folder of an upload, within the limits for packs. */
    public static FoundPacks find(Folder folder, Limits limits) throws IOException {
        try {
            return PackFinder.inFolder(folder, PackUploads.packLimits(limits));
        } catch (LimitExceededException e) {
            throw PackUploads.refusal(e, limits);
        }
    }

    /** Empty if it is damaged. */
    public Optional<Pack> stored(PackVersion version) {
        try {
            return Optional.of(shelf.open(version));
        } catch (ApiException damaged) {
            return Optional.empty();
        }
    }

    /** Stores packs in the thread's transaction, and gives the versions among them that are not current. */
    public List<PackVersion> keep(List<Pack> packs) {
        packs.forEach(shelf::keep);
        Set<String> current = shelf.current().stream().map(StoredPack::hash).collect(Collectors.toSet());
        return packs.stream()
                .filter(pack -> !current.contains(pack.hash()))
                .map(Pack::packVersion)
                .toList();
    }

    /**
     * Installs for all worlds those of some kept versions whose ids are new to the server. Call it last in the
     * transaction, since uploads of packs wait for its end.
     *
     * @return the others, which stay the world's own
     */
    public List<PackVersion> install(List<PackVersion> kept, Consumer<String> notes) {
        store.lockOffers();
        database.afterCommit(shelf::announce);
        List<StoredPack> current = shelf.current();
        List<PackVersion> own = new ArrayList<>();
        for (PackVersion pack : kept) {
            if (isNew(pack.id(), current)) {
                store.offer(pack.id(), pack.hash(), PackSource.UPLOAD);
                notes.accept("The pack " + Text.quote(pack.id()) + " is now installed on this server.");
            } else {
                own.add(pack);
                notes.accept("The world runs its own version of the pack " + Text.quote(pack.id())
                        + ", and other worlds are not affected. Take it out of 'ownPacks' to follow the server's.");
            }
        }
        return own;
    }

    /** A world may still run a pack that was withdrawn, and would take in an optional dependency that appears. */
    private boolean isNew(String id, List<StoredPack> current) {
        return current.stream().noneMatch(other -> other.id().equals(id))
                && !store.isFollowed(id)
                && current.stream()
                        .flatMap(other -> stored(new PackVersion(other.id(), other.hash())).stream())
                        .flatMap(other -> other.dependencies().stream())
                        .noneMatch(need -> need.kind() == Dependency.Kind.OPTIONAL
                                && need.id().equals(id));
    }
}
