package dev.voxelyard.service.packs;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import dev.voxelyard.content.LoadedContent;
import dev.voxelyard.content.pack.DependencyException;
import dev.voxelyard.content.pack.LoadOrder;
import dev.voxelyard.content.pack.Pack;
import dev.voxelyard.content.pack.Problem;
import dev.voxelyard.engine.store.PackVersion;
import dev.voxelyard.scripting.voxelcore.ScriptCheck;
import dev.voxelyard.service.api.ApiException;
import dev.voxelyard.service.api.ErrorCode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Gives worlds their content. Its calls block on the database, and refuse with a 422 {@link ApiException}. */
public final class PackLibrary {
    private static final int CACHED_LISTS = 32;
    private static final Duration CACHED_FOR = Duration.ofMinutes(10);

    private final PackShelf shelf;
    private final LoadingCache<List<Pack>, LoadedContent> loaded = Caffeine.newBuilder()
            .softValues()
            .maximumSize(CACHED_LISTS)
            .expireAfterAccess(CACHED_FOR)
            .build(LoadedContent::load);

    PackLibrary(PackShelf shelf) {
        this.shelf = shelf;
    }

    /** The current versions of the packs and of their dependencies, in load order. */
    public LoadedContent resolve(List<String> ids) {
        return resolve(ids, List.of());
    }

    /** The same for a world that has some versions of its own. */
    public LoadedContent resolve(List<String> ids, List<PackVersion> own) {
        try {
            return loaded.get(LoadOrder.of(ids, shelf.installed(shelf.current(), own)));
        } catch (DependencyException e) {
            String cause = String.valueOf(e.getMessage());
            throw new ApiException(
                    e.reason() == DependencyException.Reason.UNKNOWN_PACK
                            ? ErrorCode.UNKNOWN_PACK
                            : ErrorCode.PACK_INVALID,
                    cause + (cause.endsWith("?") ? "" : ".") + " GET /api/v1/packs lists the packs, and POST adds one.",
                    e);
        }
    }

    /** Why a pack cannot be {@link #resolve resolved}, if it cannot. It loads nothing. */
    public Optional<String> obstacle(String id, List<PackVersion> own) {
        try {
            LoadOrder.of(List.of(id), shelf.installed(shelf.current(), own));
            return Optional.empty();
        } catch (DependencyException e) {
            return Optional.of(String.valueOf(e.getMessage()));
        }
    }

    /** Exactly these versions, in this order, whether they are current or not. */
    public LoadedContent load(List<PackVersion> versions) {
        return loaded.get(versions.stream().map(shelf::open).toList());
    }

    /** What to store so that {@link #load} gives the same content again. */
    public List<PackVersion> versions(LoadedContent content) {
        return content.versions();
    }

    /** Refuses content that a world must not switch to, because a file that loads in what it runs no longer does. */
    public void requireUpgrade(LoadedContent running, LoadedContent next) {
        List<Problem> regressions = new ArrayList<>(next.regressionsFrom(running));
        regressions.addAll(ScriptCheck.regressions(running, next));
        if (!regressions.isEmpty()) {
            String more = regressions.size() == 1 ? "" : " (and " + (regressions.size() - 1) + " more errors)";
            throw new ApiException(
                            ErrorCode.PACK_INVALID,
                            "A file that the world runs no longer loads: "
                                    + regressions.get(0).describe() + more + ".")
                    .with("problems", PackProblem.listOf(regressions));
        }
    }
}
