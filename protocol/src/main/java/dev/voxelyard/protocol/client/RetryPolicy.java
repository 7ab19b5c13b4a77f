package dev.voxelyard.protocol.client;

import java.time.Duration;

/**
 * How a call is repeated after a cut connection, or a refusal that may pass. The pause doubles each time, with some
 * jitter, and is never shorter than the service's {@code Retry-After}.
 *
 * @param patience how long after its first failure a call may still be repeated
 */
public record RetryPolicy(Duration patience, Duration firstPause, Duration longestPause) {
    public static final RetryPolicy DEFAULT =
            new RetryPolicy(Duration.ofMinutes(1), Duration.ofMillis(100), Duration.ofSeconds(5));

    /** Every failure goes to the caller at once. */
    public static final RetryPolicy NONE = DEFAULT.withPatience(Duration.ZERO);

    public RetryPolicy {
        if (patience.isNegative() || firstPause.toMillis() < 1 || longestPause.compareTo(firstPause) < 0) {
            throw new IllegalArgumentException(
                    "A retry policy needs 0 <= patience, and 1 ms <= firstPause <= longestPause.");
        }
    }

    public RetryPolicy withPatience(Duration wanted) {
        return new RetryPolicy(wanted, firstPause, longestPause);
    }
}
