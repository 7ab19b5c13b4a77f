package dev.voxelyard.service.host;

import dev.voxelyard.engine.change.ChangeSet;
import dev.voxelyard.engine.grid.Column;
import dev.voxelyard.engine.store.Commit;
import dev.voxelyard.engine.store.Receipt;
import dev.voxelyard.engine.store.WorldStore;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * All that leaves a world's writer, in order. Whatever waits when the last commit ends goes into the next, and an
 * entry is delivered only after it and all before it are committed. An entry that writes nothing needs no commit
 * while the lease lasts; after that, an empty commit renews it, so an idle world costs the database nothing.
 *
 * <p>The first failure is final: its outcome is unknown, so the world must be opened again from the database.
 */
final class Outbox {
    private static final long MAX_GROUP_BYTES = 64L << 20;

    private final WorldStore store;
    private final Executor executor;
    private final MemoryBudget budget;
    private final HostMeters meters;
    private final Consumer<Throwable> onFailure;
    private final long leaseNanos;

    private final Deque<Entry> queue = new ArrayDeque<>();
    private boolean draining;
    private @Nullable Throwable failure;
    private volatile long leaseEnds = System.nanoTime();
    private volatile long commitStarted;
    private volatile boolean committing;

    Outbox(WorldStore store, HostServices services, Consumer<Throwable> onFailure) {
        this.store = store;
        this.executor = services.threads().elastic();
        this.budget = services.budget();
        this.meters = services.meters();
        this.onFailure = onFailure;
        // A tenth is given up, since this clock and the database's may run at slightly different rates.
        this.leaseNanos = services.settings().lease().toNanos() / 10 * 9;
    }

    /** Only the writer adds. */
    void add(Entry entry) {
        Throwable failed;
        synchronized (this) {
            failed = failure;
            if (failed == null && (draining || entry.writes() || !holdsLease())) {
                queue.add(entry);
                budget.charge(entry.bytes);
                if (!draining) {
                    draining = true;
                    executor.execute(this::drain);
                }
                return;
            }
        }
        entry.done.accept(failed);
    }

    /** Whether a commit has been under way for so long that the world should stop making work of its own. */
    boolean isStalled() {
        return committing && System.nanoTime() - commitStarted > TimeUnit.SECONDS.toNanos(1);
    }

    /** Fails all that waits, and all that is added later. */
    void fail(Throwable cause) {
        List<Entry> dropped;
        synchronized (this) {
            if (failure != null) {
                return;
            }
            failure = cause;
            dropped = List.copyOf(queue);
            queue.clear();
        }
        onFailure.accept(cause);
        finish(dropped, cause);
    }

    boolean holdsLease() {
        return leaseEnds - System.nanoTime() > 0;
    }

    private void drain() {
        for (List<Entry> group = nextGroup(); !group.isEmpty(); group = nextGroup()) {
            Throwable problem = null;
            try {
                commit(group);
            } catch (RuntimeException | Error e) {
                problem = e;
                fail(e);
            }
            finish(group, problem);
        }
    }

    private synchronized List<Entry> nextGroup() {
        List<Entry> group = new ArrayList<>();
        for (long bytes = 0; !queue.isEmpty() && bytes < MAX_GROUP_BYTES; ) {
            Entry entry = queue.remove();
            group.add(entry);
            bytes += entry.bytes;
        }
        draining = !group.isEmpty();
        return group;
    }

    private void commit(List<Entry> group) {
        List<Column> columns = new ArrayList<>();
        List<ChangeSet> changeSets = new ArrayList<>();
        List<Receipt> receipts = new ArrayList<>();
        for (Entry entry : group) {
            columns.addAll(entry.newColumns);
            if (entry.changes != null) {
                changeSets.add(entry.changes);
            }
            if (entry.receipt != null) {
                receipts.add(entry.receipt.get());
            }
        }
        if (changeSets.isEmpty() && receipts.isEmpty() && holdsLease()) {
            return;
        }
        commitStarted = System.nanoTime();
        committing = true;
        store.commit(new Commit(columns, changeSets, receipts));
        committing = false;
        leaseEnds = commitStarted + leaseNanos;
        meters.commits().record(System.nanoTime() - commitStarted, TimeUnit.NANOSECONDS);
        meters.changeSets().increment(changeSets.size());
    }

    private void finish(List<Entry> entries, @Nullable Throwable problem) {
        for (Entry entry : entries) {
            budget.charge(-entry.bytes);
            entry.done.accept(problem);
        }
    }

    /** What to commit, and whom to tell. */
    static final class Entry {
        private final @Nullable ChangeSet changes;
        private final List<Column> newColumns;
        private final @Nullable Supplier<Receipt> receipt;
        private final Consumer<@Nullable Throwable> done;
        private final long bytes;

        /** {@code done} is given null after the commit, or else the failure. It must not throw. */
        Entry(
                @Nullable ChangeSet changes,
                List<Column> newColumns,
                @Nullable Supplier<Receipt> receipt,
                Consumer<@Nullable Throwable> done) {
            this.changes = changes;
            this.newColumns = newColumns;
            this.receipt = receipt;
            this.done = done;
            this.bytes = changes == null ? 0 : changes.heapBytes();
        }

        /** An entry that only waits for those before it. */
        Entry(Consumer<@Nullable Throwable> done) {
            this(null, List.of(), null, done);
        }

        private boolean writes() {
            return changes != null || receipt != null;
        }
    }
}
