package dev.voxelyard.service.host;

import dev.voxelyard.service.api.ApiException;
import dev.voxelyard.service.api.ErrorCode;
import dev.voxelyard.service.api.Limit;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;

/** The process's one budget for loaded columns, scripts, uncommitted change sets and requests, in estimated bytes of heap. */
public final class MemoryBudget {
    private static final long RELIEF_NANOS = TimeUnit.SECONDS.toNanos(3);

    private final long limit;
    private final AtomicLong used = new AtomicLong();
    private volatile Runnable relief = () -> {};
    private volatile long reliefUntil = System.nanoTime();

    public MemoryBudget(long limit) {
        this.limit = limit;
    }

    /** Counts bytes in, or with a negative number out. It never refuses; {@link #requireRoom} does. */
    public void charge(long bytes) {
        used.addAndGet(bytes);
        if (bytes > 0 && isNearlySpent()) {
            relief.run();
        }
    }

    /** Counts bytes in, unless they do not fit. Then what is not in use is let go, so that a second try may succeed. */
    public boolean tryCharge(long bytes) {
        boolean fits = used.getAndUpdate(now -> now + bytes > limit ? now : now + bytes) + bytes <= limit;
        if (!fits) {
            reliefUntil = System.nanoTime() + RELIEF_NANOS;
        }
        if (!fits || isNearlySpent()) {
            relief.run();
        }
        return fits;
    }

    /**
     * Refuses with 413 what no waiting would make room for.
     *
     * @param subject starts a sentence: "The body"
     */
    public void requireFits(long bytes, String subject) {
        if (bytes > limit - limit / 8) {
            throw new ApiException(
                            ErrorCode.LIMIT_EXCEEDED,
                            subject + " would take nearly all of the server's memory budget of " + (limit >> 20)
                                    + " MiB (the setting " + Limit.MEMORY_BYTES.setting()
                                    + "). Send it in smaller parts, or raise that.")
                    .with("limit", limit)
                    .with("setting", Limit.MEMORY_BYTES.setting());
        }
    }

    /** What to take for a second hold on bytes that may be charged already: all, as far as they fit beside the first. */
    public long share(long bytes) {
        return Math.min(bytes, Math.max(0, limit - limit / 8 - bytes));
    }

    /** Whether what is not in use should be let go. */
    boolean needsRelief() {
        return isNearlySpent() || System.nanoTime() - reliefUntil < 0;
    }

    public boolean isNearlySpent() {
        return used.get() > limit - limit / 4;
    }

    public boolean isSpent() {
        return used.get() >= limit;
    }

    /** Refuses with 503 while the budget is spent. */
    public void requireRoom() {
        if (isSpent()) {
            relief.run();
            throw refusal();
        }
    }

    public long used() {
        return used.get();
    }

    ApiException refusal() {
        return new ApiException(
                ErrorCode.OVERLOADED,
                "The server's memory budget of " + (limit >> 20) + " MiB is spent (" + Limit.MEMORY_BYTES.setting()
                        + "). Try again shortly, or with a smaller area.");
    }

    /** Sets what to start when the budget is nearly spent. It must return at once. */
    void onPressure(Runnable action) {
        relief = action;
    }
}
