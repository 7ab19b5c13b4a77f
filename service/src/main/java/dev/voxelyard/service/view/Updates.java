package dev.voxelyard.service.view;

import dev.voxelyard.engine.space.Height;
import dev.voxelyard.protocol.view.Frames;
import dev.voxelyard.protocol.view.ViewFrame;
import it.unimi.dsi.fastutil.longs.Long2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one client's columns lack. While its window is shut only the stale sections are noted, so a slow reader skips
 * states and costs two masks for each column that it holds.
 */
final class Updates {
    /** A column's entries stay in one frame, so an edit arrives with its light. This leaves room for the last. */
    private static final int FRAME_ENTRIES =
            ViewFrame.Update.MAX_ENTRIES - Height.MAX_SECTIONS * (Changes.MAX_DELTAS + 1);

    private static final int FRAME_BYTES = 128 << 10;

    /** In the order in which they went stale, so that a busy column cannot starve the others. */
    private final Long2ObjectLinkedOpenHashMap<Stale> stale = new Long2ObjectLinkedOpenHashMap<>();

    /** Notes a pass's changes to the columns that the client holds. */
    void note(Changes changes, LongSet held) {
        for (Changes.OfColumn change : changes.columns()) {
            if (held.contains(change.key)) {
                Stale column = stale.computeIfAbsent(change.key, (long absent) -> new Stale());
                column.cells |= change.replaced;
                column.light |= change.light;
                column.latest = change;
            }
        }
    }

    void send(SceneColumns columns, long revision, Window window) {
        while (!stale.isEmpty() && window.isOpen()) {
            window.send(nextFrame(columns, revision));
        }
    }

    /** Deltas do not outlive their pass: the sections of those that were not sent become stale. */
    void endPass(Changes changes) {
        for (Changes.OfColumn change : changes.columns()) {
            Stale unsent = stale.get(change.key);
            if (unsent != null) {
                unsent.cells |= change.edited;
                unsent.latest = null;
            }
        }
    }

    boolean isEmpty() {
        return stale.isEmpty();
    }

    void forget(long key) {
        stale.remove(key);
    }

    void clear() {
        stale.clear();
    }

    private byte[] nextFrame(SceneColumns columns, long revision) {
        List<byte[]> entries = new ArrayList<>();
        int bytes = 0;
        while (!stale.isEmpty() && entries.size() <= FRAME_ENTRIES && bytes < FRAME_BYTES) {
            long key = stale.firstLongKey();
            Stale column = stale.removeFirst();
            int first = entries.size();
            if (column.latest != null) {
                column.latest.addDeltas(entries, column.cells);
            }
            columns.addEntries(entries, key, column.cells, column.light);
            for (byte[] entry : entries.subList(first, entries.size())) {
                bytes += entry.length;
            }
        }
        return Frames.update(revision, entries);
    }

    private static final class Stale {
        long cells;
        long light;

        /** The changes of the pass under way, whose deltas can still stand in for whole sections. */
        Changes.@Nullable OfColumn latest;
    }
}
