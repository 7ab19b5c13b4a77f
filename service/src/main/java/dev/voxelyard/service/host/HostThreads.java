package dev.voxelyard.service.host;

import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.atomic.AtomicInteger;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.stereotype.Component;

/** The threads that all worlds share. */
@Component
public final class HostThreads implements AutoCloseable {
    /** Handlers run inside the edits that cause them, and may edit in turn, so a writer needs a deep stack. */
    private static final long STACK_BYTES = 16L << 20;

    private final AtomicInteger count = new AtomicInteger();
    private final ExecutorService elastic = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(null, task, "world-" + count.incrementAndGet(), STACK_BYTES);
        thread.setDaemon(true);
        return thread;
    });
    private final int workerCount = Math.max(2, Runtime.getRuntime().availableProcessors());
    private final ExecutorService workers = Executors.newFixedThreadPool(workerCount, daemons("worker-"));
    private final ScheduledExecutorService timer = newTimer();

    /**
     * A pool that grows whenever all its threads are busy, so that slow work for one world never holds up another. It
     * stays small because its users each run one task at a time, as a {@link SerialExecutor} does.
     */
    public Executor elastic() {
        return elastic;
    }

    /** For short tasks that only hand work on. */
    public ScheduledExecutorService timer() {
        return timer;
    }

    /** One thread for each core, for loading, generating and other bounded work that must stay off the writers. */
    public Executor workers() {
        return workers;
    }

    int workerCount() {
        return workerCount;
    }

    @Override
    public void close() {
        timer.shutdownNow();
        workers.shutdownNow();
        elastic.shutdown();
    }

    /** A speaker's alarm may be far off and often moved, so cancelled tasks must not wait in the queue. */
    private static ScheduledExecutorService newTimer() {
        ScheduledThreadPoolExecutor timer = new ScheduledThreadPoolExecutor(1, daemons("world-timer-"));
        timer.setRemoveOnCancelPolicy(true);
        return timer;
    }

    private static ThreadFactory daemons(String prefix) {
        CustomizableThreadFactory factory = new CustomizableThreadFactory(prefix);
        factory.setDaemon(true);
        return factory;
    }
}
