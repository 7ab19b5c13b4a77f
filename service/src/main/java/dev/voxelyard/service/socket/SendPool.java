package dev.voxelyard.service.socket;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.Executor;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Runs all connections' senders. An edit wakes hundreds of them at once, and a thread for each would cost more than their
 * writes, so a small crew takes them in turn. But a sender may block on its socket. Once the crew makes little progress,
 * it is written off and each waiting sender gets a thread of its own, so that none waits behind a slow reader.
 */
final class SendPool implements Executor {
    private static final long REVIEW_MILLIS = 3;
    private static final int LEAST_TASKS_BETWEEN_REVIEWS = 4;

    private final Executor threads;
    private final ScheduledExecutorService timer;
    private final int crewSize;
    private final Queue<Runnable> waiting = new ArrayDeque<>();
    private Crew crew = new Crew();
    private boolean reviewDue;
    private int startedSinceReview;

    /** {@code threads} must start each task at once. The tasks must not throw. */
    SendPool(Executor threads, ScheduledExecutorService timer, int crewSize) {
        this.threads = threads;
        this.timer = timer;
        this.crewSize = crewSize;
    }

    @Override
    public void execute(Runnable task) {
        Crew joined;
        synchronized (this) {
            waiting.add(task);
            if (crew.working == crewSize) {
                if (!reviewDue) {
                    scheduleReview();
                }
                return;
            }
            joined = crew;
            joined.working++;
        }
        threads.execute(() -> work(joined));
    }

    private void work(Crew own) {
        for (Runnable task = next(own); task != null; task = next(own)) {
            task.run();
        }
    }

    private synchronized @Nullable Runnable next(Crew own) {
        Runnable task = own.equals(crew) ? waiting.poll() : null;
        if (task == null) {
            own.working--;
        } else {
            startedSinceReview++;
        }
        return task;
    }

    private synchronized void scheduleReview() {
        reviewDue = true;
        startedSinceReview = 0;
        var unused = timer.schedule(() -> review().forEach(threads::execute), REVIEW_MILLIS, TimeUnit.MILLISECONDS);
    }

    /** Gives the tasks that must wait no longer. */
    private synchronized List<Runnable> review() {
        reviewDue = false;
        if (waiting.isEmpty()) {
            return List.of();
        }
        if (startedSinceReview >= LEAST_TASKS_BETWEEN_REVIEWS) {
            scheduleReview();
            return List.of();
        }
        List<Runnable> stalled = List.copyOf(waiting);
        waiting.clear();
        crew = new Crew();
        return stalled;
    }

    private static final class Crew {
        int working;
    }
}
