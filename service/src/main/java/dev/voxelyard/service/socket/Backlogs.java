package dev.voxelyard.service.socket;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What all connections have yet to send. Past its bound, those that are furthest behind are dropped. */
final class Backlogs {
    /** A queue counts from here on, so that those which keep up share no lock. */
    private static final long FREE_BYTES = 64 << 10;

    private final long bound;
    private final Map<Backlog, Long> behind = new HashMap<>();
    private long total;

    Backlogs(long bound) {
        this.bound = bound;
    }

    /** Notes that a queue went from one size to another. */
    void changed(Backlog queue, long before, long after) {
        if (Math.max(before, after) > FREE_BYTES) {
            review(queue).forEach(Backlog::drop);
        }
    }

    private synchronized List<Backlog> review(Backlog queue) {
        forget(queue);
        long bytes = queue.queuedBytes();
        if (bytes > FREE_BYTES) {
            behind.put(queue, bytes);
            total += bytes;
        }
        List<Backlog> dropped = new ArrayList<>();
        // One alone is bounded by its own queue, which always takes one reply of any size.
        while (total > bound && behind.size() > 1) {
            Backlog furthest = Collections.max(behind.entrySet(), Map.Entry.comparingByValue())
                    .getKey();
            forget(furthest);
            dropped.add(furthest);
        }
        return dropped;
    }

    private void forget(Backlog queue) {
        Long bytes = behind.remove(queue);
        total -= bytes == null ? 0 : bytes;
    }

    /** One connection's queue. */
    interface Backlog {
        /** What waits to be sent; nothing once it is dropped. */
        long queuedBytes();

        /** Closes the connection without sending what is queued. */
        void drop();
    }
}
