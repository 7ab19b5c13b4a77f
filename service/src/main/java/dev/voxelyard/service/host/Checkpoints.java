package dev.voxelyard.service.host;

import dev.voxelyard.engine.change.ChangeSet;
import dev.voxelyard.engine.store.Checkpoint;
import dev.voxelyard.engine.store.WorldStore;
import dev.voxelyard.engine.world.World;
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

    private Unsaved unsaved;

    /** What the checkpoint under way covers. Until it ends, the database does not have it yet. */
    private @Nullable Unsaved saving;

    private CompletableFuture<@Nullable Void> last = CompletableFuture.completedFuture(null);
    private long revision;
    private long ceiling = Long.MAX_VALUE;

    Checkpoints(World world, WorldStore store, Outbox outbox, Executor writer, Executor background) {
        this.world = world;
        this.store = store;
        this.outbox = outbox;
        this.writer = writer;
        this.background = background;
        this.unsaved = new Unsaved(world.grid().height());
    }

    void add(ChangeSet changes) {
        unsaved.add(changes);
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
            store.checkpoint(checkpoint);
            writer.execute(() -> {
                saving = null;
                done.complete(null);
            });
        } catch (RuntimeException | Error e) {
            outbox.fail(e);
            done.completeExceptionally(e);
        }
    }
}
