package dev.voxelyard.benchmarks.faults;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/**
 * All that the clients of one world did and saw. Times are {@link System#nanoTime}.
 *
 * @param notices in the order in which the subscriber got them, across its connections
 * @param surprises answers that no fault excuses
 */
record Observations(Queue<Write> writes, Queue<Read> reads, Queue<Notice> notices, Queue<String> surprises) {
    Observations() {
        this(
                new ConcurrentLinkedQueue<>(),
                new ConcurrentLinkedQueue<>(),
                new ConcurrentLinkedQueue<>(),
                new ConcurrentLinkedQueue<>());
    }

    /** What a writer knows of its write. */
    enum Fate {
        ACKNOWLEDGED,
        /** It never reached a replica. */
        UNSENT,
        UNKNOWN
    }

    /** {@code revision} and {@code changed} are those of the reply, if it was acknowledged. */
    record Write(int number, Fate fate, long revision, int changed, long started, long ended) {}

    /** A read of the cells of the writes from {@code first} up to, not including, {@code end}; or, with none, of the revision alone. */
    record Read(long revision, int first, int end, List<Ledger.Mark> marks, long started, long ended) {}

    record Notice(long revision, List<Ledger.Mark> marks) {}
}
