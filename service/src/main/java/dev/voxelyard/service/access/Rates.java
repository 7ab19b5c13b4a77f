package dev.voxelyard.service.access;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.voxelyard.service.api.ErrorCode;
import dev.voxelyard.service.api.Limit;
import dev.voxelyard.service.api.Limits;
import io.github.bucket4j.Bucket;
import io.github.bucket4j.ConsumptionProbe;
import java.time.Duration;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.springframework.stereotype.Component;

/**
 * Rates for callers without a token, by address. Each allows a minute's worth at once and refills evenly. A caller
 * with a token passes them all.
 */
@Component
public final class Rates {
    private static final Duration PERIOD = Duration.ofMinutes(1);
    private static final int MOST_BUCKETS = 100_000;
    private static final int IPV6_NETWORK_GROUPS = 4;
    private static final String WRONG_SECRETS = "Too many wrong tokens or codes";

    private final Limits limits;
    private final Cache<Account, Bucket> buckets = Caffeine.newBuilder()
            .expireAfterAccess(PERIOD)
            .maximumSize(MOST_BUCKETS)
            .build();

    public Rates(Limits limits) {
        this.limits = limits;
    }

    /** Counts a request or a socket call, or refuses it with 429. HTTP requests are counted before any route. */
    public void chargeRequest(Caller caller) {
        charge(caller, Limit.ANONYMOUS_REQUESTS, 1, "Too many requests without a token");
    }

    /** Counts a WebSocket handshake, or refuses it with 429. This too happens before any route. */
    public void chargeConnection(Caller caller) {
        charge(caller, Limit.ANONYMOUS_CONNECTIONS, 1, "Too many connections without a token");
    }

    /** Counts columns that are about to be generated, or refuses them all with 429. */
    public void chargeTerrain(Caller caller, long columns) {
        charge(caller, Limit.ANONYMOUS_COLUMNS, columns, "Too much new terrain without a token");
    }

    /** For a stream that would rather wait: counts the columns and gives zero, or else gives the time to wait. */
    public Duration tryTerrain(Caller caller, long columns) {
        return take(caller, Limit.ANONYMOUS_COLUMNS, columns);
    }

    /** Counts a wrong token or code, and refuses with 429 once there have been too many. */
    void chargeFailedSignIn(String address) {
        charge(Caller.anonymous(address), Limit.FAILED_SIGN_INS, 1, WRONG_SECRETS);
    }

    /** Refuses an address that has no guesses left, without counting one. */
    void requireGuessLeft(String address) {
        Bucket bucket = buckets.getIfPresent(new Account(network(address), Limit.FAILED_SIGN_INS));
        if (bucket != null && bucket.getAvailableTokens() == 0) {
            throw limits.refusal(ErrorCode.RATE_LIMITED, Limit.FAILED_SIGN_INS, WRONG_SECRETS)
                    .retryAfter(PERIOD.dividedBy(limits.get(Limit.FAILED_SIGN_INS)));
        }
    }

    private void charge(Caller caller, Limit limit, long amount, String finding) {
        Duration wait = take(caller, limit, amount);
        if (!wait.isZero()) {
            throw limits.refusal(ErrorCode.RATE_LIMITED, limit, finding).retryAfter(wait);
        }
    }

    private Duration take(Caller caller, Limit limit, long amount) {
        if (!caller.isAnonymous() || amount <= 0) {
            return Duration.ZERO;
        }
        long capacity = limits.get(limit);
        Bucket bucket = buckets.get(
                new Account(network(caller.address()), limit),
                account -> Bucket.builder()
                        .addLimit(bandwidth -> bandwidth.capacity(capacity).refillGreedy(capacity, PERIOD))
                        .build());
        ConsumptionProbe probe = bucket.tryConsumeAndReturnRemaining(amount);
        return probe.isConsumed()
                ? Duration.ZERO
                : Duration.ofNanos(Math.max(1, Math.min(probe.getNanosToWaitForRefill(), PERIOD.toNanos())));
    }

    /** One IPv6 subscriber has a whole /64, so that is what counts as an address. */
    private static String network(String address) {
        if (address.indexOf(':') < 0 || address.indexOf('.') >= 0) {
            return address;
        }
        return Arrays.stream(address.split(":", -1)).limit(IPV6_NETWORK_GROUPS).collect(Collectors.joining(":"));
    }

    private record Account(String network, Limit limit) {}
}
