package dev.voxelyard.protocol.client;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/** The pauses of one call under a {@link RetryPolicy}. */
final class Backoff {
    private final RetryPolicy policy;
    private Duration step;
    private @Nullable Long firstFailureNanos;

    Backoff(RetryPolicy policy) {
        this.policy = policy;
        this.step = policy.firstPause();
    }

    /** How long to wait before the next attempt. Throws the failure if there is to be none. */
    Duration after(VoxelyardException failure) {
        if (!(failure instanceof ConnectionException || failure instanceof ProblemException.Unavailable)) {
            throw failure;
        }
        long now = System.nanoTime();
        if (firstFailureNanos == null) {
            firstFailureNanos = now;
        }
        Duration pause = step.minusMillis(ThreadLocalRandom.current().nextLong(step.toMillis() / 2 + 1));
        step = Collections.min(List.of(step.multipliedBy(2), policy.longestPause()));
        if (failure instanceof ProblemException.Unavailable refusal) {
            pause = Collections.max(List.of(pause, refusal.retryAfter()));
        }
        if (pause.plusNanos(now - firstFailureNanos).compareTo(policy.patience()) > 0) {
            throw failure;
        }
        return pause;
    }
}
