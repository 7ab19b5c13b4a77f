package dev.voxelyard.service.packs;

import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Looks at the packs folder again and again. It polls, because file events do not cross network and container mounts,
 * and the JDK's own watcher polls more slowly on macOS.
 */
final class FolderWatcher implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(FolderWatcher.class);
    private static final Duration IDLE = Duration.ofMillis(500);
    private static final Duration SETTLING = Duration.ofMillis(200);
    private static final Duration LONGEST = Duration.ofSeconds(5);

    /** A huge folder is looked at less often, so that looking takes at most this share of one core. */
    private static final int TIME_SHARE = 20;

    private final PacksFolder folder;
    private final CountDownLatch closed = new CountDownLatch(1);
    private final Thread thread = new Thread(this::watch, "packs-folder");
    private boolean failing;

    FolderWatcher(PacksFolder folder) {
        this.folder = folder;
    }

    void start() {
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void close() {
        closed.countDown();
        try {
            thread.join(LONGEST.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void watch() {
        long pause = IDLE.toNanos();
        long lastTook = 0;
        try {
            while (!closed.await(pause, TimeUnit.NANOSECONDS)) {
                long start = System.nanoTime();
                look();
                long took = System.nanoTime() - start;
                // The shorter of two looks, so that one that also read and stored a pack does not count.
                long idle = Math.max(IDLE.toNanos(), Math.min(took, lastTook) * TIME_SHARE);
                pause = folder.isSettling() ? SETTLING.toNanos() : Math.min(idle, LONGEST.toNanos());
                lastTook = took;
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void look() {
        try {
            folder.look();
            failing = false;
        } catch (RuntimeException e) {
            if (!failing) {
                LOG.warn("Changes in the packs folder wait until this has passed: {}", e.toString());
            }
            failing = true;
        }
    }
}
