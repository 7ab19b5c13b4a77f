package dev.voxelyard.service.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SerialExecutorTest {
    @Test
    void aTaskRunsOnTheCallerOnlyWhileNoOtherWaits() {
        List<Runnable> pool = new ArrayList<>();
        List<String> ran = new ArrayList<>();
        SerialExecutor serial = new SerialExecutor(pool::add);

        serial.executeHereIfIdle(() -> {
            serial.execute(() -> ran.add("queued meanwhile"));
            ran.add("here");
        });
        serial.executeHereIfIdle(() -> ran.add("behind it"));
        assertThat(ran).containsExactly("here");

        assertThat(pool).hasSize(1).first().satisfies(Runnable::run);
        assertThat(ran).containsExactly("here", "queued meanwhile", "behind it");
    }

    @Test
    void tasksFromManyThreadsNeverOverlapAndKeepEachThreadsOrder() {
        int tasks = 20_000;
        ExecutorService pool = Executors.newCachedThreadPool();
        SerialExecutor serial = new SerialExecutor(pool);
        List<List<Integer>> ran = List.of(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        int[] unguarded = {0};

        CompletableFuture.allOf(ran.stream()
                        .map(own -> CompletableFuture.runAsync(
                                () -> IntStream.range(0, tasks).forEach(i -> {
                                    Executor way = i % 50 == 0 ? serial : serial::executeHereIfIdle;
                                    way.execute(() -> {
                                        own.add(i);
                                        unguarded[0]++;
                                    });
                                }),
                                pool))
                        .toArray(CompletableFuture<?>[]::new))
                .join();

        assertThat(CompletableFuture.supplyAsync(() -> unguarded[0], serial).join())
                .isEqualTo(3 * tasks);
        assertThat(ran).allSatisfy(own -> assertThat(own).hasSize(tasks).isSorted());
        pool.shutdown();
    }
}
