package dev.voxelyard.benchmarks.faults;

import java.time.Duration;
import java.util.Optional;

/** Waits for what must happen. The limit is met only by a run that has failed, however loaded the machine. */
final class Patience {
    private static final Duration LIMIT = Duration.ofMinutes(4);
    private static final Duration PAUSE = Duration.ofMillis(100);

    private Patience() {}

    static void until(String what, Look<Boolean> condition) throws InterruptedException {
        get(what, () -> Optional.of(condition.take()).filter(met -> met));
    }

    static <T> T get(String what, Look<Optional<T>> attempt) throws InterruptedException {
        long deadline = System.nanoTime() + LIMIT.toNanos();
        while (System.nanoTime() - deadline < 0) {
            Optional<T> result = attempt.take();
            if (result.isPresent()) {
                return result.get();
            }
            Thread.sleep(PAUSE.toMillis());
        }
        throw new IllegalStateException("Waited " + LIMIT.toMinutes() + " minutes in vain for this: " + what);
    }

    interface Look<T> {
        T take() throws InterruptedException;
    }
}
