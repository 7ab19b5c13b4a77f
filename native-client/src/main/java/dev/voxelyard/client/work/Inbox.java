package dev.voxelyard.client.work;

import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;

/** What other threads leave for the main thread, which runs it in order between frames. */
public final class Inbox implements Executor, AutoCloseable {
    private final Queue<Runnable> tasks = new ConcurrentLinkedQueue<>();
    private final ExecutorService workers = Executors.newFixedThreadPool(4, Threads.daemons("fetch"));

    @Override
    public void execute(Runnable task) {
        tasks.add(task);
    }

    /** Runs what has come so far. What comes meanwhile waits, so that a busy server cannot hold up a frame. */
    public void drain() {
        for (int left = tasks.size(); left > 0; left--) {
            tasks.remove().run();
        }
    }

    /** Does blocking work on another thread, and hands its outcome to the main thread. */
    public <T> void fetch(Callable<T> work, Consumer<T> done, Consumer<Exception> failed) {
        workers.execute(() -> {
            try {
                T result = work.call();
                execute(() -> done.accept(result));
            } catch (Exception failure) {
                execute(() -> failed.accept(failure));
            }
        });
    }

    @Override
    public void close() {
        workers.shutdownNow();
    }
}
