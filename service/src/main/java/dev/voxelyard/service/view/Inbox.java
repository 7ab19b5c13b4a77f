package dev.voxelyard.service.view;

import dev.voxelyard.engine.block.BlockTable;
import dev.voxelyard.engine.change.ChangeSet;
import dev.voxelyard.engine.grid.Column;
import dev.voxelyard.service.api.ApiException;
import dev.voxelyard.service.host.MemoryBudget;
import dev.voxelyard.service.host.WorldContent;
import dev.voxelyard.service.host.WorldWatcher;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a world has told its scene, and the scene has not taken yet. The world's threads only add to it. If change sets
 * pile up past a limit they are thrown away, and the scene starts afresh from new snapshots.
 */
final class Inbox implements WorldWatcher {
    private final MemoryBudget budget;
    private final long maxBytes;
    private final Runnable wake;

    private List<ChangeSet> changeSets = new ArrayList<>();
    private List<Arrival> arrivals = new ArrayList<>();
    private long bytes;
    private long revision;
    private boolean overflowed;
    private long lostThrough;
    private @Nullable WorldContent content;
    private @Nullable ApiException closed;

    Inbox(MemoryBudget budget, long maxBytes, Runnable wake) {
        this.budget = budget;
        this.maxBytes = maxBytes;
        this.wake = wake;
    }

    @Override
    public void committed(ChangeSet changes, BlockTable blocks) {
        if (add(changes)) {
            wake.run();
        }
    }

    @Override
    public void contentChanged(WorldContent next) {
        synchronized (this) {
            content = next;
        }
        wake.run();
    }

    @Override
    public void closed(ApiException reason) {
        synchronized (this) {
            closed = closed == null ? reason : closed;
            dropChangeSets();
        }
        wake.run();
    }

    /** The content at the start of the watch. A change that was heard before this call is newer, and stays. */
    void started(WorldContent first) {
        synchronized (this) {
            content = content == null ? first : content;
        }
        wake.run();
    }

    void arrived(Arrival arrival) {
        synchronized (this) {
            arrivals.add(arrival);
            revision = Math.max(revision, arrival.revision());
        }
        wake.run();
    }

    synchronized News take() {
        News news = new News(changeSets, arrivals, revision, overflowed, lostThrough, content, closed);
        dropChangeSets();
        arrivals = new ArrayList<>();
        overflowed = false;
        return news;
    }

    /** Says whether the scene has anything to do for the change set. */
    private synchronized boolean add(ChangeSet changes) {
        revision = changes.revision();
        if (closed != null || changes.sections().isEmpty()) {
            return false;
        }
        long size = changes.heapBytes();
        // One change set is always taken, however large: the world has just held it too.
        if (!changeSets.isEmpty() && bytes + size > maxBytes) {
            lostThrough = changeSets.get(changeSets.size() - 1).revision();
            overflowed = true;
            dropChangeSets();
        }
        changeSets.add(changes);
        bytes += size;
        budget.charge(size);
        return true;
    }

    private void dropChangeSets() {
        changeSets = new ArrayList<>();
        budget.charge(-bytes);
        bytes = 0;
    }

    /**
     * The end of a load.
     *
     * @param columns snapshots as of {@code revision}; none if the load failed
     */
    record Arrival(
            Viewer viewer,
            LongSet keys,
            List<Column> columns,
            long revision,
            @Nullable Throwable problem) {}

    /**
     * All that came since the last {@link #take}, and the latest of the rest.
     *
     * @param overflowed whether change sets were lost since the last take
     * @param lostThrough the last revision ever lost: an older snapshot cannot be brought up to date
     * @param content null until the watch has started
     */
    record News(
            List<ChangeSet> changeSets,
            List<Arrival> arrivals,
            long revision,
            boolean overflowed,
            long lostThrough,
            @Nullable WorldContent content,
            @Nullable ApiException closed) {}
}
