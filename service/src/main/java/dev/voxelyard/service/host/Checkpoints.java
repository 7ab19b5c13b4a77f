package dev.voxelyard.service.host;

import dev.voxelyard.engine.change.ChangeSet;
import dev.voxelyard.engine.store.Checkpoint;
import dev.voxelyard.engine.store.WorldStore;
import dev.voxelyard.engine.world.World;
import io.micrometer.core.instrument.Timer;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** Takes a world's checkpoints, one at a time and beside its commits. It belongs to the writer. */
final class Checkpoints {
    private final World world;
    private final WorldStore store;
    private final Outbox outbox;
    private final Executor writer;
    private final Executor background;
    private final Timer times;

    private Unsaved unsaved;

    /** What the checkpoint under way covers. Until it ends, the database does not have it yet. */
    private @Nullable Unsaved saving;

    private CompletableFuture<@Nullable Void> last = CompletableFuture.completedFuture(null);
    private long revision;
    private long ceiling = Long.MAX_VALUE;
    private long unsavedSince;

    /** How many change sets are unsaved or being saved, and when the first came. Any thread may read these two. */
    private volatile int lag;

    private volatile long lagSince;

    Checkpoints(World world, WorldStore store, Outbox outbox, Executor writer, HostServices services) {
        this.world = world;
        this.store = store;
        this.outbox = outbox;
        this.writer = writer;
        this.background = services.threads().elastic();
        this.times = services.meters().checkpoints();
        this.unsaved = new Unsaved(world.grid().height());
    }

    void add(ChangeSet changes) {
        if (unsaved.changeSets() == 0) {
            unsavedSince = System.nanoTime();
        }
        unsaved.add(changes);
        if (saving == null) {
            lagSince = unsavedSince;
        }
        lag = unsaved.changeSets() + (saving == null ? 0 : saving.changeSets());
        revision = changes.revision();
    }

    /**
     * Keeps a change set among those that are replayed when the world opens, because part of it belongs in a damaged
     * section. If the operator restores that section, the change is then not lost.
     */
    void keepInReplay(long changeSetRevision) {
        ceiling = Math.min(ceiling, changeSetRevision - 1);
    }

    int unsavedChangeSets() {
        return unsaved.changeSets();
    }

    int lagChangeSets() {
        return lag;
    }

    long lagNanos() {
        return lag == 0 ? 0 : System.nanoTime() - lagSince;
    }

    boolean isUnderWay() {
        return !last.isDone();
    }

    /** Whether the database's copy of a column is behind the one in memory. */
    boolean isUnsaved(long columnKey) {
        return unsaved.touches(columnKey) || (saving != null && saving.touches(columnKey));
    }

    /** The packed positions whose fields may differ from their rows. */
    LongSet unsavedFields() {
        LongSet positions = new LongOpenHashSet(unsaved.fields());
        if (saving != null) {
            positions.addAll(saving.fields());
        }
        return positions;
    }

    /** Saves all change sets so far. It completes on the writer. */
    CompletableFuture<@Nullable Void> take() {
        last = last.isDone() ? start() : last.thenComposeAsync(ignored -> start(), writer);
        return last;
    }

    private CompletableFuture<@Nullable Void> start() {
        CompletableFuture<@Nullable Void> done = new CompletableFuture<>();
        if (unsaved.changeSets() == 0) {
            done.complete(null);
            return done;
        }
        Checkpoint checkpoint = unsaved.capture(world, Math.min(revision, ceiling));
        saving = unsaved;
        unsaved = new Unsaved(world.grid().height());
        outbox.add(new Outbox.Entry(problem -> {
            if (problem == null) {
                background.execute(() -> write(checkpoint, done));
            } else {
                done.completeExceptionally(problem);
            }
        }));
        return done;
    }

    private void write(Checkpoint checkpoint, CompletableFuture<@Nullable Void> done) {
        try {
            times.record(() -> store.checkpoint(checkpoint));
            writer.execute(() -> {
                saving = null;
                lagSince = unsavedSince;
                lag = unsaved.changeSets();
                done.complete(null);
            });
        } catch (RuntimeException | Error e) {
            outbox.fail(e);
            done.completeExceptionally(e);
        }
    }
}
