package dev.voxelyard.service.socket;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class SendPoolTest {
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();

    @AfterEach
    void stop() {
        threads.shutdownNow();
        timer.shutdownNow();
    }

    @Test
    void aBurstNeedsNoMoreThreadsThanTheCrew() {
        List<Runnable> asked = new ArrayList<>();
        List<Integer> ran = new ArrayList<>();
        CompletableFuture<Void> reviews = new CompletableFuture<>();
        timer.execute(reviews::join);
        SendPool pool = new SendPool(asked::add, timer, 2);

        IntStream.range(0, 500).forEach(i -> pool.execute(() -> ran.add(i)));
        asked.forEach(Runnable::run);
        reviews.complete(null);

        assertThat(asked).hasSize(2);
        assertThat(ran).hasSize(500).isSorted();
    }

    @Test
    void everyTaskRunsOnceThoughManyBeforeItBlock() throws InterruptedException {
        SendPool pool = new SendPool(threads, timer, 2);
        Random random = new Random(5);
        CompletableFuture<Void> unblocked = new CompletableFuture<>();
        AtomicIntegerArray runs = new AtomicIntegerArray(2000);
        try {
            for (int burst = 0; burst < 20; burst++) {
                CountDownLatch started = new CountDownLatch(100);
                for (int i = 0; i < 100; i++) {
                    int task = 100 * burst + i;
                    boolean blocks = random.nextInt(20) == 0;
                    pool.execute(() -> {
                        runs.incrementAndGet(task);
                        started.countDown();
                        if (blocks) {
                            unblocked.join();
                        }
                    });
                }
                assertThat(started.await(1, TimeUnit.MINUTES)).isTrue();
            }
        } finally {
            unblocked.complete(null);
        }
        assertThat(IntStream.range(0, runs.length()).map(runs::get)).containsOnly(1);
    }
}
