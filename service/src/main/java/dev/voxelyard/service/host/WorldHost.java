package dev.voxelyard.service.host;

import dev.voxelyard.engine.block.BlockTable;
import dev.voxelyard.engine.grid.Column;
import dev.voxelyard.engine.space.Height;
import dev.voxelyard.engine.store.StoreException;
import dev.voxelyard.engine.store.StoredWorld;
import dev.voxelyard.engine.store.WorldStore;
import dev.voxelyard.engine.terrain.Generator;
import dev.voxelyard.engine.world.Behaviour;
import dev.voxelyard.engine.world.World;
import dev.voxelyard.service.api.ApiException;
import dev.voxelyard.service.api.ErrorCode;
import it.unimi.dsi.fastutil.longs.LongLinkedOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongList;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One open world, as the rest of the service sees it. Any thread may call it. */
public final class WorldHost {
    private static final Logger LOG = LoggerFactory.getLogger(WorldHost.class);
    private static final int MAX_PENDING = 50_000;

    /** A checkpoint comes early after this many change sets, which bounds the replay when the world next opens. */
    private static final int MAX_UNSAVED_CHANGE_SETS = 50_000;

    private final HostServices services;
    private final WorldStore store;
    private final SerialExecutor serial;
    private final Outbox outbox;
    private final Residency residency;
    private final Checkpoints checkpoints;
    private final Writer writer;
    private final ActiveAreas areas;
    private final Ticker ticker;
    private final Scripts scripts;
    private final Hold kept;
    private final AtomicInteger pending = new AtomicInteger();
    private final AtomicBoolean upkeepQueued = new AtomicBoolean();

    private volatile StoredWorld stored;
    private volatile WorldContent content;
    private volatile Generator generator;
    private volatile BlockTable numbering;
    private volatile @Nullable ApiException closed;
    private long lastUsed = System.nanoTime();
    private boolean retired;
    private long lastCheckpoint = System.nanoTime();

    /** Replays the journal on the calling thread, then starts the scripts on the writer. */
    WorldHost(StoredWorld stored, WorldStore store, WorldContent content, Generator generator, HostServices services) {
        this.stored = stored;
        this.store = store;
        this.content = content;
        this.numbering = content.blocks();
        this.generator = generator;
        this.services = services;
        HostThreads threads = services.threads();
        serial = new SerialExecutor(threads.elastic());
        World world = new World(stored.settings().height(), content.blocks());
        outbox = new Outbox(store, services, this::failed);
        residency = new Residency(
                world.grid(), new ColumnSource(store, this::generator), serial, threads, services.budget());
        checkpoints = new Checkpoints(world, store, outbox, serial, services);
        writer = new Writer(world, store.opening().revision(), serial, outbox, residency, checkpoints);
        areas = new ActiveAreas(residency, writer, this::activeColumnsChanged);
        ticker = new Ticker(writer, outbox, areas.columns(), services);
        scripts = new Scripts(writer, residency, areas.columns(), services);
        kept = areas.hold(columns -> {});
        try {
            Replay.run(world, store, residency, checkpoints);
        } catch (RuntimeException | Error e) {
            residency.release(e);
            throw e;
        }
        writer.execute(() -> scripts.start(this, store.opening().packs().isEmpty()));
        apply(stored);
    }

    /** The world's id and settings. Its revision is the one that it opened with; see {@link #revision}. */
    public StoredWorld stored() {
        return stored;
    }

    public Height height() {
        return stored.settings().height();
    }

    public WorldContent content() {
        return content;
    }

    /** Names every block number that is stored. While packs change it is ahead of {@link #content}. */
    public BlockTable numbering() {
        return numbering;
    }

    /** A pack's generator is replaced when the packs change. */
    public Generator generator() {
        return generator;
    }

    /** For reading the journal and the checkpoint. */
    public WorldStore store() {
        return store;
    }

    /** The last committed revision. */
    public long revision() {
        return writer.committedRevision();
    }

    /**
     * Loads an operation's columns, runs it on the writer, and completes once all that it saw and wrote is committed.
     * Completions come in order with the calls to {@link WorldWatcher watchers}, on a thread that the world needs back
     * at once.
     */
    public <T extends @Nullable Object> CompletableFuture<Outcome<T>> submit(Operation<T> operation) {
        return submit(operation, serial);
    }

    /** As {@link #submit}, for a brief read that runs no script: an idle world runs it on the caller's thread. */
    public <T extends @Nullable Object> CompletableFuture<Outcome<T>> glance(Operation<T> read) {
        return submit(read, serial::executeHereIfIdle);
    }

    private <T extends @Nullable Object> CompletableFuture<Outcome<T>> submit(Operation<T> operation, Executor way) {
        if (pending.incrementAndGet() > MAX_PENDING) {
            pending.decrementAndGet();
            return CompletableFuture.failedFuture(new ApiException(
                    ErrorCode.OVERLOADED, "The world has " + MAX_PENDING + " operations waiting. Try again shortly."));
        }
        touch();
        CompletableFuture<Outcome<T>> reply = new CompletableFuture<>();
        // The count is attached first, so that callers' own stages see an operation that is done with.
        CompletableFuture<Outcome<T>> counted = reply.whenComplete((outcome, problem) -> pending.decrementAndGet());
        way.execute(() -> start(operation, reply));
        return counted;
    }

    /** Snapshots of some columns, which are loaded or generated first. */
    public CompletableFuture<Outcome<List<Column>>> snapshot(Origin origin, LongSet columns) {
        return submit(new Operation<>(
                origin,
                columns,
                world -> columns.longStream()
                        .mapToObj(key ->
                                Objects.requireNonNull(world.grid().column(key)).snapshot())
                        .toList()));
    }

    /**
     * Adds a watcher, which keeps the world open until it is removed. It may hear change sets at once; it is sure to
     * hear all that come after the outcome's revision, and to be told when the world closes.
     */
    public CompletableFuture<Outcome<WorldContent>> watch(WorldWatcher watcher) {
        return watch(watcher, Origin.internal("watcher"));
    }

    /** As {@link #watch(WorldWatcher)}, with the outcome's revision taken in the origin's lane. */
    public CompletableFuture<Outcome<WorldContent>> watch(WorldWatcher watcher, Origin origin) {
        writer.watchers().add(watcher);
        return submit(new Operation<>(origin, LongSet.of(), world -> content));
    }

    public void unwatch(WorldWatcher watcher) {
        writer.watchers().remove(watcher);
        touch();
    }

    /** A hold on no columns yet. It does not keep the world open; a watcher does. */
    public Hold hold(IntConsumer newTerrain) {
        return areas.hold(newTerrain);
    }

    /** Completes once the stored sections and field rows hold every revision so far. */
    public CompletableFuture<@Nullable Void> checkpoint() {
        return onWriter(this::takeCheckpoint);
    }

    /** The packed positions whose fields may differ from their rows. Call it in an operation's body. */
    public LongSet unsavedFields() {
        return checkpoints.unsavedFields();
    }

    /** The world's scripts. Outside an operation's body, call only what they offer to any thread. */
    public Behaviour behaviour() {
        return writer.behaviour();
    }

    HostLoad load() {
        return new HostLoad(
                pending.get(), checkpoints.lagChangeSets(), checkpoints.lagNanos(), scripts.behaviourBytes());
    }

    boolean isOpen() {
        return closed == null;
    }

    /** Completes at once while the lease lasts, and else with the commit that renews it or closes the world. */
    CompletableFuture<@Nullable Void> confirmLease() {
        CompletableFuture<@Nullable Void> known = new CompletableFuture<>();
        if (outbox.holdsLease()) {
            known.complete(null);
        } else {
            writer.execute(() -> outbox.add(new Outbox.Entry(problem -> known.complete(null))));
        }
        return known;
    }

    void numbering(BlockTable stored) {
        numbering = stored;
    }

    /** Notes a use. False if the world is already closing for want of one. */
    synchronized boolean touch() {
        lastUsed = System.nanoTime();
        return !retired;
    }

    /** If this is true, the caller must close the world. */
    synchronized boolean retireIfIdleFor(Duration time) {
        retired = isIdleFor(time);
        return retired;
    }

    synchronized boolean isIdleFor(Duration time) {
        return pending.get() == 0
                && !isWatched()
                && stored.settings().keepLoaded().isEmpty()
                && System.nanoTime() - lastUsed > time.toNanos();
    }

    /** Takes on changed settings, apart from the packs. */
    void apply(StoredWorld changed) {
        stored = changed;
        LongSet columns = new LongLinkedOpenHashSet();
        changed.settings().keepLoaded().forEach(box -> box.forEachColumn(columns::add));
        kept.moveTo(columns);
        writer.execute(() -> {
            scripts.settingsChanged(changed.settings());
            reviewTicks();
        });
    }

    /** Runs other packs from here on. It fails, and the world keeps the ones that it has, if a script fails to load. */
    CompletableFuture<@Nullable Void> switchTo(WorldContent next, Generator nextGenerator) {
        return CompletableFuture.runAsync(
                () -> {
                    requireOpen();
                    scripts.replace(stored, content, next, () -> generator = nextGenerator);
                    content = next;
                    if (generator.isFromPack()) {
                        residency.evict(Duration.ZERO, checkpoints::isUnsaved);
                    }
                    reviewTicks();
                },
                writer);
    }

    /** Takes on content that only adds to the present one, with the scripts that are running. */
    CompletableFuture<@Nullable Void> extendTo(WorldContent next) {
        return CompletableFuture.runAsync(
                () -> {
                    requireOpen();
                    scripts.extend(next);
                    content = next;
                },
                writer);
    }

    /** Checkpoints, evicts and renews as is due. Call it every second or so, and when memory is short. */
    void upkeep() {
        if (upkeepQueued.compareAndSet(false, true)) {
            writer.execute(() -> {
                upkeepQueued.set(false);
                if (isOpen()) {
                    runUpkeep();
                }
            });
        }
    }

    /** Refuses new work, runs the scripts' last hooks, takes a checkpoint and ends the lease. */
    CompletableFuture<@Nullable Void> close(ApiException reason) {
        return onWriter(() -> {
                    requireOpen();
                    closed = reason;
                    reviewTicks();
                    scripts.stop();
                    return checkpoints.take();
                })
                .thenRunAsync(store::release, services.threads().elastic())
                .whenComplete((ignored, problem) -> abandon(reason));
    }

    /** Stops at once, and saves nothing more. All that was acknowledged is in the journal. */
    void abandon(ApiException reason) {
        outbox.fail(reason);
    }

    private <T extends @Nullable Object> void start(Operation<T> operation, CompletableFuture<Outcome<T>> reply) {
        if (closed != null) {
            reply.completeExceptionally(closed);
            return;
        }
        Lane lane = operation.origin().lane();
        Consumer<Runnable> inTurn = lane == null ? Runnable::run : lane.join()::take;
        residency.pin(
                operation.columns(),
                operation.origin().newTerrain(),
                problem -> inTurn.accept(() -> {
                    Throwable refusal = closed != null ? closed : problem;
                    if (refusal == null) {
                        writer.run(operation, reply);
                    } else {
                        reply.completeExceptionally(refusal);
                    }
                    residency.unpin(operation.columns());
                }));
    }

    private CompletableFuture<@Nullable Void> onWriter(Supplier<CompletableFuture<@Nullable Void>> work) {
        return CompletableFuture.completedFuture(work).thenComposeAsync(Supplier::get, writer);
    }

    private void runUpkeep() {
        boolean pressed = services.budget().needsRelief();
        boolean due = System.nanoTime() - lastCheckpoint
                > services.settings().checkpointInterval().toNanos();
        int unsaved = checkpoints.unsavedChangeSets();
        if (!checkpoints.isUnderWay() && (due || unsaved > MAX_UNSAVED_CHANGE_SETS || (pressed && unsaved > 0))) {
            // A checkpoint that fails closes the world through the outbox.
            var unused = takeCheckpoint().thenRun(this::upkeep);
        }
        residency.evict(pressed ? Duration.ZERO : services.settings().idleTime(), checkpoints::isUnsaved);
        scripts.weigh(generator);
        areas.retry();
        reviewTicks();
        if (isWatched()) {
            // This renews the lease when it has run out, so watchers learn of a lost database or a new owner.
            writer.announce(watcher -> {});
        }
    }

    private CompletableFuture<@Nullable Void> takeCheckpoint() {
        requireOpen();
        lastCheckpoint = System.nanoTime();
        scripts.save();
        return checkpoints.take();
    }

    private void activeColumnsChanged(LongList activated, LongList deactivated) {
        if (isOpen()) {
            scripts.activeColumnsChanged(activated, deactivated);
            reviewTicks();
        }
    }

    private boolean isWatched() {
        return writer.watchers().stream().anyMatch(WorldWatcher::keepsOpen);
    }

    private void reviewTicks() {
        ticker.review(isOpen() && !stored.settings().paused());
    }

    void requireOpen() {
        ApiException reason = closed;
        if (reason != null) {
            throw reason;
        }
    }

    private void failed(Throwable cause) {
        if (!(cause instanceof ApiException)) {
            services.meters().failures().increment();
        }
        if (cause instanceof StoreException) {
            LOG.warn(
                    "World {} closes, to open again from the database: {}",
                    stored.settings().name(),
                    cause.getMessage());
        } else if (!(cause instanceof ApiException)) {
            LOG.error(
                    "World {} closes, to open again from the database",
                    stored.settings().name(),
                    cause);
        }
        ApiException reason = Writer.unavailable(cause);
        closed = reason;
        writer.behaviour().interrupt();
        generator.stop();
        writer.execute(() -> {
            reviewTicks();
            residency.release(reason);
            scripts.release();
            writer.watchers().forEach(watcher -> watcher.closed(reason));
            writer.watchers().clear();
        });
    }
}
