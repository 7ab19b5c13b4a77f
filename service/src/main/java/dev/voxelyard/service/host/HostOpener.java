package dev.voxelyard.service.host;

import dev.voxelyard.content.LoadedContent;
import dev.voxelyard.engine.block.BlockTable;
import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.block.GridSize;
import dev.voxelyard.engine.store.PackVersion;
import dev.voxelyard.engine.store.StoreException;
import dev.voxelyard.engine.store.StoredWorld;
import dev.voxelyard.engine.store.WorldDirectory;
import dev.voxelyard.engine.store.WorldSettings;
import dev.voxelyard.engine.store.WorldStore;
import dev.voxelyard.engine.terrain.Generator;
import dev.voxelyard.service.api.ApiException;
import dev.voxelyard.service.api.ErrorCode;
import dev.voxelyard.service.api.Text;
import dev.voxelyard.service.packs.PackLibrary;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.CompletionException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Opens worlds, and moves open ones to other packs. Its calls block; {@link Worlds} makes them one at a time. */
final class HostOpener {
    private static final Logger LOG = LoggerFactory.getLogger(HostOpener.class);

    private final UUID owner = UUID.randomUUID();
    private final WorldDirectory directory;
    private final PackLibrary library;
    private final GeneratorFactory generators;
    private final HostServices services;

    HostOpener(WorldDirectory directory, PackLibrary library, GeneratorFactory generators, HostServices services) {
        this.generators = generators;
        this.directory = directory;
        this.library = library;
        this.services = services;
    }

    WorldHost open(StoredWorld world) {
        services.budget().requireRoom();
        WorldSettings settings = world.settings();
        WorldStore store = acquire(world.id());
        WorldStore.Opening opening = store.opening();
        WorldContent content = content(lastOrCurrent(settings, opening.packs()), opening.blockNames(), settings);
        if (!content.versions().equals(opening.packs())
                || content.blocks().size() > opening.blockNames().size()) {
            record(store, opening.blockNames().size(), content.blocks(), content.versions());
        }
        return new WorldHost(world, store, content, generators.create(world, content), services);
    }

    /**
     * Moves a world to the current versions of some packs.
     *
     * @throws ApiException if they fail to load; the world then runs on as it was
     */
    void switchPacks(WorldHost host, List<String> ids, List<PackVersion> own) {
        WorldContent old = host.content();
        LoadedContent packs = library.resolve(ids, own);
        if (packs.versions().equals(old.versions())) {
            return;
        }
        library.requireUpgrade(old.packs(), packs);
        WorldContent next =
                content(packs, host.numbering().names(), host.stored().settings());
        switchTo(host, next, nextGenerator(host, next));
    }

    /** Gives a world the block type that its packs make for a name, and tells whether the world knows the name now. */
    boolean addForm(WorldHost host, String name) {
        WorldContent old = host.content();
        String form = old.packs().formFor(name).orElse(null);
        if (form != null && old.blocks().numberOf(form) < 0) {
            WorldContent next = content(
                    old.packs().withForms(List.of(form)),
                    host.numbering().names(),
                    host.stored().settings());
            if (next.blocks().numberOf(form) < 0) {
                throw new ApiException(
                        ErrorCode.LIMIT_EXCEEDED,
                        "This world has as many forms made on request as it can hold, so it cannot get "
                                + Text.quote(form) + ".");
            }
            switchTo(host, next, host.generator());
        }
        return host.content().blocks().cellOf(name) != Cell.NONE;
    }

    private void switchTo(WorldHost host, WorldContent next, Generator generator) {
        WorldContent old = host.content();
        try {
            // Numbers are stored before a cell can hold them, and versions only once they are known to run.
            record(host.store(), host.numbering().size(), next.blocks(), old.versions());
            host.numbering(next.blocks());
            host.switchTo(next, generator).join();
            record(host.store(), next.blocks().size(), next.blocks(), next.versions());
        } catch (StoreException e) {
            host.abandon(Writer.unavailable(e));
            throw e;
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    /** See {@link Worlds#extend}. */
    void extend(WorldHost host, List<PackVersion> packs, Collection<String> names) {
        WorldContent old = host.content();
        List<PackVersion> versions = new ArrayList<>(old.versions());
        packs.stream().filter(pack -> old.packs().pack(pack.id()).isEmpty()).forEach(versions::add);
        BlockTable numbering = host.numbering();
        List<String> numbered = new ArrayList<>(numbering.names());
        names.stream().filter(name -> numbering.numberOf(name) < 0).forEach(numbered::add);
        LoadedContent loaded = versions.equals(old.versions()) ? old.packs() : library.load(versions);
        WorldContent next = content(loaded, numbered, host.stored().settings());
        try {
            record(host.store(), numbering.size(), next.blocks(), versions);
            host.numbering(next.blocks());
            host.extendTo(next).join();
        } catch (StoreException e) {
            host.abandon(Writer.unavailable(e));
            throw e;
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    /** Moves a world to the current versions of its own packs. If they fail to load, its log says why. */
    void followPacks(WorldHost host) {
        WorldSettings settings = host.stored().settings();
        try {
            switchPacks(host, settings.packs(), settings.ownPacks());
        } catch (ApiException e) {
            LOG.warn("World {} stays on the packs that it runs: {}", settings.name(), e.detail());
            services.behaviours().packsRefused(host.stored(), e.detail());
        }
    }

    /** A generator that works is never given up for one that does not, as when its pack is taken off. */
    private Generator nextGenerator(WorldHost host, WorldContent next) {
        Generator running = host.generator();
        if (!running.isFromPack()) {
            return running;
        }
        Generator generator = generators.create(host.stored(), next);
        if (generator.fault().isPresent() && running.fault().isEmpty()) {
            throw GeneratorFactory.refusal(
                    ErrorCode.PACK_INVALID, generator.fault().get());
        }
        return generator;
    }

    /** A world opens on what it last ran, since only loading newer scripts beside those shows whether they work. */
    private LoadedContent lastOrCurrent(WorldSettings settings, List<PackVersion> last) {
        try {
            return last.isEmpty() ? library.resolve(settings.packs(), settings.ownPacks()) : library.load(last);
        } catch (ApiException | StoreException.Damaged e) {
            // A damaged version must not keep a world shut when there is a newer one.
            return library.resolve(settings.packs(), settings.ownPacks());
        }
    }

    private WorldContent content(LoadedContent packs, List<String> storedNames, WorldSettings settings) {
        GridSize grid = Objects.requireNonNull(GridSize.ofLabel(settings.grid()));
        try {
            LoadedContent all = packs.withForms(storedNames);
            return new WorldContent(all, all.versions(), new BlockTable(storedNames, grid.fit(all.catalog())));
        } catch (IllegalArgumentException tooMany) {
            throw new ApiException(ErrorCode.PACK_INVALID, tooMany.getMessage() + ".", tooMany);
        }
    }

    private static void record(WorldStore store, int stored, BlockTable blocks, List<PackVersion> versions) {
        store.recordContent(stored, blocks.names().subList(stored, blocks.size()), versions);
    }

    /** Waits out the lease of a process that died. One that lives renews its lease, and the second try fails too. */
    private WorldStore acquire(long id) {
        Duration lease = services.settings().lease();
        try {
            return directory.acquire(id, owner, lease);
        } catch (StoreException.LeaseHeld held) {
            try {
                Thread.sleep(held.remaining().toMillis() + 20);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw held;
            }
            return directory.acquire(id, owner, lease);
        }
    }
}
