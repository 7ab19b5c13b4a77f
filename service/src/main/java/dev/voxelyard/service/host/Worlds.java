package dev.voxelyard.service.host;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import dev.voxelyard.engine.block.BlockTable;
import dev.voxelyard.engine.store.PackVersion;
import dev.voxelyard.engine.store.StoreException;
import dev.voxelyard.engine.store.StoredWorld;
import dev.voxelyard.engine.store.WorldDirectory;
import dev.voxelyard.engine.store.WorldSettings;
import dev.voxelyard.service.access.Access;
import dev.voxelyard.service.access.Caller;
import dev.voxelyard.service.access.Role;
import dev.voxelyard.service.api.ApiException;
import dev.voxelyard.service.api.ErrorCode;
import dev.voxelyard.service.api.Text;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The worlds that this process has open. A world opens when it is first asked for, and again after it has failed. */
public final class Worlds {
    private static final Duration HAND_OVER_PATIENCE = Duration.ofSeconds(7);

    private final WorldDirectory directory;
    private final HostOpener opener;
    private final WorldPlacement placement;
    private final Map<String, WorldHost> open = new ConcurrentHashMap<>();

    /** Opening, closing and changing a world happen one at a time, under the lock of its name. */
    private final LoadingCache<String, Object> locks =
            Caffeine.newBuilder().weakValues().build(name -> new Object());

    private volatile boolean stopping;

    Worlds(WorldDirectory directory, HostOpener opener, WorldPlacement placement) {
        this.placement = placement;
        this.directory = directory;
        this.opener = opener;
    }

    /** A world's settings and last committed revision, for a caller who has the role on it. It opens nothing. */
    public StoredWorld find(String name, Caller caller, Role role) {
        WorldHost host = ifOpen(name);
        StoredWorld world = host != null ? host.stored() : stored(name);
        Access.require(caller, world.settings(), role);
        return host == null ? world : new StoredWorld(world.id(), world.settings(), world.created(), host.revision());
    }

    /** The open world, for a caller who has the role on it. This blocks while the world opens. */
    public WorldHost host(String name, Caller caller, Role role) {
        WorldHost host = ifOpen(name);
        if (host == null || !host.touch()) {
            Access.require(caller, stored(name).settings(), role);
            host = host(name);
        }
        Access.require(caller, host.stored().settings(), role);
        return host;
    }

    /** The open world, for work of the server's own. */
    public WorldHost host(String name) {
        synchronized (locks.get(name)) {
            WorldHost host = ifOpen(name);
            if (host == null) {
                if (stopping) {
                    throw stopped();
                }
                if (!placement.isHere(name)) {
                    throw moved();
                }
                host = opener.open(stored(name));
                open.put(name, host);
                if (!placement.isHere(name)) {
                    // The hand-over began while the world opened, and did not see it.
                    close(List.of(host), moved(), HAND_OVER_PATIENCE);
                    throw moved();
                }
                opener.followPacks(host);
            }
            host.touch();
            return host;
        }
    }

    /**
     * Changes a world's settings while nothing else opens, closes or changes it. Afterwards, however {@code change}
     * ends, the open world takes on what the database has.
     */
    public <T> T change(String name, Supplier<T> change) {
        synchronized (locks.get(name)) {
            try {
                return change.get();
            } finally {
                refresh(name);
            }
        }
    }

    /**
     * Moves a world to the current versions of some packs, or those among {@code own}, without closing it.
     *
     * @throws ApiException if they fail to load; the world then runs on as it was
     */
    public void switchPacks(WorldHost host, List<String> ids, List<PackVersion> own) {
        synchronized (locks.get(host.stored().settings().name())) {
            if (host.isOpen()) {
                opener.switchPacks(host, ids, own);
            }
        }
    }

    /** Has a world's packs make a block type that they allow and do not list. False if the name stays unknown. */
    public boolean addForm(WorldHost host, String name) {
        if (host.content().packs().formFor(name).isEmpty()) {
            return false;
        }
        synchronized (locks.get(host.stored().settings().name())) {
            return host.isOpen() && opener.addForm(host, name);
        }
    }

    /**
     * Gives a world more packs of plain blocks, and numbers for names that no pack defines. Its scripts run on, and hear
     * of neither. What it has already is skipped.
     */
    public void extend(WorldHost host, List<PackVersion> packs, Collection<String> names) {
        BlockTable blocks = host.content().blocks();
        if (packs.isEmpty() && names.stream().allMatch(name -> blocks.numberOf(name) >= 0)) {
            return;
        }
        change(host.stored().settings().name(), () -> {
            host.requireOpen();
            opener.extend(host, packs, names);
            WorldSettings old = host.stored().settings();
            List<String> ids = Stream.concat(
                            old.packs().stream(), packs.stream().map(PackVersion::id))
                    .distinct()
                    .toList();
            return directory.update(host.stored().id(), old.withPacks(ids));
        });
    }

    /** As {@link #switchPacks}, to the current versions of the packs that the world has. */
    void followPacks(WorldHost host) {
        synchronized (locks.get(host.stored().settings().name())) {
            if (host.isOpen()) {
                opener.followPacks(host);
            }
        }
    }

    /** Saves a world and takes it out of memory. It opens again when it is next asked for. */
    public void unload(String name) {
        unload(name, host -> true);
    }

    /** Saves and releases the open worlds that another replica is to run. */
    public void handOver(Predicate<String> names) {
        close(
                hosts().stream()
                        .filter(host -> names.test(host.stored().settings().name()))
                        .toList(),
                moved(),
                HAND_OVER_PATIENCE);
    }

    /**
     * Closes a world's open copy if another process has taken the world over. Operations find that out by themselves;
     * this is for what is read without one, such as the settings. It blocks only when the lease has run out.
     */
    public void confirm(String name) {
        WorldHost host = ifOpen(name);
        if (host != null) {
            host.confirmLease().join();
        }
    }

    /** Whether this process is the one to run a world. In a cluster, it may wait for that to be decided. */
    public boolean settlesHere(String name, Duration patience) {
        return placement.settlesHere(name, patience);
    }

    /** Takes a checkpoint of a world, on whichever replica it is open. A closed world needs none. */
    public CompletableFuture<?> checkpoint(String name) {
        WorldHost host = ifOpen(name);
        return host != null ? host.checkpoint() : placement.checkpointAtOwner(name);
    }

    boolean isHere(String name) {
        return placement.isHere(name);
    }

    /** The world if it is open, else null. */
    public @Nullable WorldHost ifOpen(String name) {
        WorldHost host = open.get(name);
        return host != null && host.isOpen() ? host : null;
    }

    /** The open worlds. */
    public List<WorldHost> hosts() {
        open.forEach((name, host) -> {
            if (!host.isOpen()) {
                open.remove(name, host);
            }
        });
        return List.copyOf(open.values());
    }

    void unload(String name, Predicate<WorldHost> agrees) {
        synchronized (locks.get(name)) {
            WorldHost host = ifOpen(name);
            if (host != null && agrees.test(host)) {
                // A close that fails has logged why, and the journal holds all that was acknowledged.
                host.close(new ApiException(ErrorCode.UNAVAILABLE, "The world was unloaded. Try again."))
                        .exceptionally(problem -> null)
                        .join();
            }
        }
    }

    /** Closes every world. Scripts that are still running after {@code patience} are interrupted. */
    void stop(Duration patience) {
        stopping = true;
        close(hosts(), stopped(), patience);
    }

    private static void close(List<WorldHost> hosts, ApiException reason, Duration patience) {
        CompletableFuture<?> closed = CompletableFuture.allOf(
                hosts.stream().map(host -> host.close(reason)).toArray(CompletableFuture<?>[]::new));
        await(closed, patience);
        hosts.forEach(host -> host.behaviour().interrupt());
        await(closed, patience);
        hosts.forEach(host -> host.abandon(reason));
    }

    private void refresh(String name) {
        WorldHost host = ifOpen(name);
        if (host == null) {
            return;
        }
        try {
            directory
                    .find(name)
                    .filter(world -> world.id() == host.stored().id())
                    .ifPresentOrElse(host::apply, () -> host.abandon(Access.worldNotFound(name)));
        } catch (StoreException e) {
            host.abandon(Writer.unavailable(e));
        }
    }

    private StoredWorld stored(String name) {
        return Optional.of(name)
                .filter(Text::isPlain)
                .flatMap(directory::find)
                .orElseThrow(() -> Access.worldNotFound(name));
    }

    private static void await(CompletableFuture<?> work, Duration patience) {
        work.handle((result, problem) -> true)
                .completeOnTimeout(false, patience.toMillis(), TimeUnit.MILLISECONDS)
                .join();
    }

    private static ApiException moved() {
        return new ApiException(ErrorCode.UNAVAILABLE, "The world is moving to another replica. Try again.");
    }

    private static ApiException stopped() {
        return new ApiException(ErrorCode.UNAVAILABLE, "The service is stopping. Try again shortly.");
    }
}
