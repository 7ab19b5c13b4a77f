package dev.voxelyard.service.host;

import dev.voxelyard.engine.block.BlockTable;
import dev.voxelyard.engine.change.ChangeSet;
import dev.voxelyard.engine.grid.Column;
import dev.voxelyard.engine.store.Receipt;
import dev.voxelyard.engine.world.Behaviour;
import dev.voxelyard.engine.world.Feature;
import dev.voxelyard.engine.world.Signal;
import dev.voxelyard.engine.world.World;
import dev.voxelyard.service.api.ApiException;
import dev.voxelyard.service.api.ErrorCode;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The one way into a world: it runs a piece of work, seals what that wrote into a change set, and hands it to the
 * outbox. All but {@link #execute} and {@link #watchers} belong to the writer's own executor.
 */
final class Writer implements Executor {
    private static final Logger LOG = LoggerFactory.getLogger(Writer.class);

    private final World world;
    private final Executor serial;
    private final Outbox outbox;
    private final Residency residency;
    private final Checkpoints checkpoints;
    private final List<WorldWatcher> watchers = new CopyOnWriteArrayList<>();
    private volatile Behaviour behaviour = Behaviour.NONE;
    private long revision;
    private volatile long committedRevision;

    Writer(World world, long revision, Executor serial, Outbox outbox, Residency residency, Checkpoints checkpoints) {
        this.world = world;
        this.revision = revision;
        this.committedRevision = revision;
        this.serial = serial;
        this.outbox = outbox;
        this.residency = residency;
        this.checkpoints = checkpoints;
    }

    @Override
    public void execute(Runnable task) {
        serial.execute(task);
    }

    World world() {
        return world;
    }

    Behaviour behaviour() {
        return behaviour;
    }

    void use(BlockTable blocks, Behaviour scripts) {
        behaviour = scripts;
        world.use(blocks, scripts);
    }

    long committedRevision() {
        return committedRevision;
    }

    List<WorldWatcher> watchers() {
        return watchers;
    }

    /** Runs an operation whose columns are loaded. A failure too waits for the commit, since it tells of the world. */
    <T extends @Nullable Object> void run(Operation<T> operation, CompletableFuture<Outcome<T>> reply) {
        T value;
        ChangeSet changes;
        try {
            value = operation.body().apply(world);
            world.features().all().forEach(Feature::flush);
            changes = world.changes(
                    revision + 1,
                    Instant.now().truncatedTo(ChronoUnit.MICROS),
                    operation.origin().actor());
            operation.origin().confinement().require(changes);
        } catch (RuntimeException | Error e) {
            undo();
            outbox.add(new Outbox.Entry(
                    problem -> reply.completeExceptionally(problem == null ? e : unavailable(problem))));
            return;
        }
        List<Column> newColumns = seal(changes);
        List<Signal> signals = operationEnded(true);
        Outcome<T> outcome = new Outcome<>(value, revision, changes, world.blocks());
        Function<Outcome<T>, Receipt> receipt = operation.receipt();
        outbox.add(new Outbox.Entry(
                changes, newColumns, receipt == null ? null : () -> receipt.apply(outcome), problem -> {
                    if (problem != null) {
                        reply.completeExceptionally(unavailable(problem));
                        return;
                    }
                    if (changes != null) {
                        committedRevision = changes.revision();
                        tellWatchers(watcher -> watcher.committed(changes, outcome.blocks()));
                    }
                    if (!signals.isEmpty()) {
                        tellWatchers(watcher -> watcher.signalled(signals));
                    }
                    reply.complete(outcome);
                }));
    }

    /** Runs work of the world's own, such as a tick, that nobody waits for. */
    void run(String actor, Runnable work) {
        run(
                new Operation<>(Origin.internal(actor), LongSet.of(), ignored -> {
                    try {
                        work.run();
                        return true;
                    } catch (RuntimeException | Error e) {
                        LOG.error("A world's {} failed, and was undone", actor, e);
                        throw e;
                    }
                }),
                new CompletableFuture<>());
    }

    /** Tells the watchers something, in order with the change sets so far. */
    void announce(Consumer<WorldWatcher> news) {
        outbox.add(new Outbox.Entry(problem -> {
            if (problem == null) {
                tellWatchers(news);
            }
        }));
    }

    /** What callers are told when a commit has failed. */
    static ApiException unavailable(Throwable cause) {
        if (cause instanceof ApiException known) {
            return known;
        }
        return new ApiException(
                ErrorCode.UNAVAILABLE,
                "The world lost its hold on the database and is opening again. "
                        + "A write may or may not have been committed: repeat it with the same Idempotency-Key.");
    }

    /** Takes back all that the open operation has done. */
    void undo() {
        world.undo();
        operationEnded(false);
    }

    private List<Signal> operationEnded(boolean kept) {
        world.features().all().forEach(feature -> feature.operationEnded(kept));
        behaviour.operationEnded(kept);
        return world.features().takeSignals();
    }

    private List<Column> seal(@Nullable ChangeSet changes) {
        try {
            if (changes == null) {
                return List.of();
            }
            revision++;
            checkpoints.add(changes);
            behaviour.changed(changes);
            return residency.touched(changes.columns());
        } catch (RuntimeException | Error e) {
            // Memory and the journal can no longer be kept alike, so the world must open again.
            outbox.fail(e);
            return List.of();
        } finally {
            world.seal();
        }
    }

    private void tellWatchers(Consumer<WorldWatcher> news) {
        for (WorldWatcher watcher : watchers) {
            try {
                news.accept(watcher);
            } catch (RuntimeException e) {
                LOG.error("A watcher failed", e);
            }
        }
    }
}
