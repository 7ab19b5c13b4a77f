package dev.voxelyard.service.socket;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.voxelyard.engine.block.BlockTable;
import dev.voxelyard.engine.change.ChangeSet;
import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.service.api.ApiException;
import dev.voxelyard.service.api.Revisions;
import dev.voxelyard.service.blocks.ChangedCell;
import dev.voxelyard.service.host.WorldWatcher;
import jakarta.websocket.RemoteEndpoint;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Sends the change sets that touch a box, in revision order and without gaps. They come from a small buffer while the
 * reader keeps up, and from the journal when it asked for the past or has fallen behind.
 */
final class Subscription implements WorldWatcher {
    private static final int MAX_LISTED_CELLS = 4096;
    private static final long MAX_BUFFERED_BYTES = 4L << 20;
    private static final int AT_A_TIME = 256;

    private final int id;
    private final CellBox box;
    private final Connection connection;
    private final Deque<ChangeSet> buffer = new ArrayDeque<>();
    private long bufferedBytes;

    /** Change sets up to this revision are not in the buffer, and must be read from the journal. */
    private long journalUntil;

    /** True until the subscription has started, and then whenever a {@link #pump} is queued or running. */
    private boolean pumping = true;

    /** The last revision that is dealt with. While a pump is queued or running, only that touches it. */
    private long sent;

    private volatile boolean cancelled;

    Subscription(int id, CellBox box, Connection connection) {
        this.id = id;
        this.box = box;
        this.connection = connection;
    }

    int id() {
        return id;
    }

    CellBox box() {
        return box;
    }

    /** Starts to send what came after {@code since}. The world was at {@code current} once this was watching it. */
    synchronized void start(long since, long current) {
        if (cancelled) {
            // The connection closed before this began to watch.
            cancel();
            return;
        }
        connection.ranges().set(this, new Range.Cells(box));
        sent = since;
        journalUntil = Math.max(journalUntil, current);
        connection.sender().send(0, this::pump);
    }

    synchronized void cancel() {
        cancelled = true;
        connection.ranges().set(this, null);
        connection.host().unwatch(this);
    }

    @Override
    public void committed(ChangeSet changes, BlockTable blocks) {
        if (!changes.mayTouch(box)) {
            return;
        }
        synchronized (this) {
            bufferedBytes += changes.heapBytes();
            buffer.add(changes);
            if (bufferedBytes > MAX_BUFFERED_BYTES && buffer.size() > 1) {
                buffer.clear();
                bufferedBytes = 0;
                journalUntil = changes.revision();
            }
            if (!pumping) {
                sent = Math.max(sent, changes.revision() - 1);
                pumping = true;
                connection.sender().send(0, this::pump);
            }
        }
    }

    /** The connection closes with the world. */
    @Override
    public void closed(ApiException reason) {}

    /** Sends a few change sets, then queues itself again, so that replies are not kept waiting behind a replay. */
    private void pump(RemoteEndpoint.Basic remote) throws IOException {
        List<ChangeSet> next = new ArrayList<>();
        long until;
        synchronized (this) {
            until = journalUntil;
            while (until <= sent && next.size() < AT_A_TIME && !buffer.isEmpty()) {
                bufferedBytes -= buffer.element().heapBytes();
                next.add(buffer.remove());
            }
        }
        if (until > sent) {
            next = connection.host().store().journal(sent, AT_A_TIME, box);
            try {
                Revisions.requireKeptSince(connection.host().store(), sent);
            } catch (ApiException pruned) {
                connection.close(pruned);
                return;
            }
            sent = next.isEmpty() ? until : sent;
        }
        for (ChangeSet changes : next) {
            if (changes.revision() > sent && !cancelled) {
                send(remote, changes);
                sent = changes.revision();
            }
        }
        synchronized (this) {
            pumping = !cancelled && (journalUntil > sent || !buffer.isEmpty());
            if (pumping) {
                connection.sender().send(0, this::pump);
            }
        }
    }

    private void send(RemoteEndpoint.Basic remote, ChangeSet changes) throws IOException {
        List<ChangedCell> cells = ChangedCell.list(changes, connection.host().numbering(), box, MAX_LISTED_CELLS + 1);
        if (cells.isEmpty()) {
            return;
        }
        CellBox bounds = cells.size() > MAX_LISTED_CELLS
                ? Objects.requireNonNull(changes.bounds()).intersection(box)
                : null;
        BlocksChanged params = bounds == null
                ? new BlocksChanged(id, changes.revision(), changes.actor(), cells, null, null)
                : new BlocksChanged(id, changes.revision(), changes.actor(), null, bounds.min(), bounds.max());
        connection.write(remote, Message.notification("blocks.changed", params));
    }

    @JsonInclude(JsonInclude.Include.NON_NULL)
    record BlocksChanged(
            int subscription,
            long revision,
            String actor,
            @Nullable List<ChangedCell> cells,
            @Nullable Pos from,
            @Nullable Pos to) {}
}
