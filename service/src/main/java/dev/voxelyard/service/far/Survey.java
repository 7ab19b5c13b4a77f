package dev.voxelyard.service.far;

import com.github.benmanes.caffeine.cache.Cache;
import dev.voxelyard.content.bake.MapColors;
import dev.voxelyard.engine.block.BlockTable;
import dev.voxelyard.engine.change.ChangeSet;
import dev.voxelyard.engine.grid.Column;
import dev.voxelyard.engine.store.PackVersion;
import dev.voxelyard.engine.terrain.Generator;
import dev.voxelyard.service.api.ApiException;
import dev.voxelyard.service.assets.WorldAssets;
import dev.voxelyard.service.host.Operation;
import dev.voxelyard.service.host.Origin;
import dev.voxelyard.service.host.SerialExecutor;
import dev.voxelyard.service.host.WorldContent;
import dev.voxelyard.service.host.WorldHost;
import dev.voxelyard.service.host.WorldWatcher;
import it.unimi.dsi.fastutil.longs.LongCollection;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The tiles of one open world. A commit only marks columns stale; they are sampled again when their tile is next read.
 * Reads run one at a time, so a world's survey never takes more than one thread.
 */
final class Survey implements WorldWatcher {
    /** A sketch has a sixteenth of a column's places, and counts as that much new terrain. */
    private static final int SKETCH_COST = Tile.COLUMNS * Tile.COLUMNS / (Tile.STEP * Tile.STEP);

    private static final long ALL_COLUMNS = -1L;

    private final WorldHost host;
    private final WorldAssets assets;
    private final Cache<Key, Tile> tiles;
    private final Executor serial;
    private final Consumer<Survey> onClose;
    private final Set<LongConsumer> listeners = new CopyOnWriteArraySet<>();
    private final CompletableFuture<?> started = new CompletableFuture<>();

    private volatile Edition edition = new Edition();
    private volatile long revision;

    Survey(WorldHost host, WorldAssets assets, Cache<Key, Tile> tiles, Executor pool, Consumer<Survey> onClose) {
        this.host = host;
        this.assets = assets;
        this.tiles = tiles;
        this.serial = new SerialExecutor(pool);
        this.onClose = onClose;
    }

    /** Starts to watch. If the world is as an earlier survey left it, that one's tiles are kept. */
    void start(@Nullable Ending earlier) {
        var unused = host.watch(this).whenComplete((outcome, problem) -> {
            if (problem != null) {
                started.completeExceptionally(problem);
                onClose.accept(this);
                return;
            }
            revision = outcome.revision();
            if (earlier != null
                    && earlier.revision() == revision
                    && earlier.packs().equals(host.content().versions())) {
                edition = earlier.edition();
            }
            started.complete(null);
        });
    }

    Ending ending() {
        return new Ending(edition, revision, host.content().versions());
    }

    /** Tells a listener, on any thread, the key of each tile that changes. */
    void listen(LongConsumer listener) {
        listeners.add(listener);
    }

    void unlisten(LongConsumer listener) {
        listeners.remove(listener);
    }

    /** Runs work that may call {@link #current}. */
    <T> CompletableFuture<T> read(Supplier<T> work) {
        return started.thenApplyAsync(ignored -> work.get(), serial);
    }

    /** A tile with all that is committed. It blocks, and is only for the work of a {@link #read}. */
    Tile current(long key, Origin origin) {
        Tile tile = tile(key);
        MapColors colors = assets.mapColors(host.content());
        if (!tile.probed) {
            sketch(tile, origin, colors);
            host.store().load(tile.columns(ALL_COLUMNS)).forEach(stored -> tile.markStale(Tile.maskOf(stored.key())));
            tile.probed = true;
        }
        long stale = tile.takeStale();
        if (stale != 0) {
            try {
                host.snapshot(origin, tile.columns(stale))
                        .join()
                        .value()
                        .forEach(column -> sample(tile, column, colors));
            } catch (RuntimeException e) {
                tile.markStale(stale);
                throw e;
            }
        }
        return tile;
    }

    /** Has columns surveyed that the generator cannot sketch. */
    void explore(LongCollection columns) {
        if (!host.generator().sketches()) {
            columns.forEach((long column) -> {
                if (!tile(Tile.keyOf(column)).isExplored(column)) {
                    touch(column);
                }
            });
        }
    }

    /** Explores the columns that are in memory, which are those that someone has visited of late. */
    CompletableFuture<?> exploreLoaded() {
        if (host.generator().sketches()) {
            return started;
        }
        return host.submit(new Operation<>(
                        Origin.internal("survey"),
                        LongSet.of(),
                        world -> world.grid().columnKeys()))
                .thenAcceptAsync(outcome -> explore(outcome.value()), serial);
    }

    @Override
    public void committed(ChangeSet changes, BlockTable blocks) {
        changes.sections().forEach(section -> touch(section.columnKey()));
        revision = changes.revision();
    }

    @Override
    public void contentChanged(WorldContent content) {
        edition = new Edition();
    }

    @Override
    public boolean keepsOpen() {
        return false;
    }

    @Override
    public void closed(ApiException reason) {
        onClose.accept(this);
    }

    private Tile tile(long key) {
        return tiles.get(new Key(edition, key), absent -> new Tile(key));
    }

    private void touch(long column) {
        long key = Tile.keyOf(column);
        Tile tile = tiles.getIfPresent(new Key(edition, key));
        if (tile != null) {
            tile.markStale(Tile.maskOf(column));
        }
        listeners.forEach(listener -> listener.accept(key));
    }

    private void sketch(Tile tile, Origin origin, MapColors colors) {
        origin.newTerrain().accept(SKETCH_COST);
        Generator generator = host.generator();
        for (int z = tile.z * Tile.CELLS; z < (tile.z + 1) * Tile.CELLS; z += Tile.STEP) {
            for (int x = tile.x * Tile.CELLS; x < (tile.x + 1) * Tile.CELLS; x += Tile.STEP) {
                tile.put(x, z, Sample.of(generator.sketch(x + Tile.STEP / 2, z + Tile.STEP / 2), colors));
            }
        }
    }

    private static void sample(Tile tile, Column column, MapColors colors) {
        for (int z = 16 * column.cz(); z < 16 * column.cz() + 16; z += Tile.STEP) {
            for (int x = 16 * column.cx(); x < 16 * column.cx() + 16; x += Tile.STEP) {
                tile.put(x, z, Sample.of(column, x, z, colors));
            }
        }
    }

    /** The tiles of one world under one set of packs. Those of an edition that nobody holds age out of the cache. */
    static final class Edition {}

    record Key(Edition edition, long tile) {}

    record Ending(Edition edition, long revision, List<PackVersion> packs) {}
}
