package dev.voxelyard.service.host;

import dev.voxelyard.service.api.ApiException;
import dev.voxelyard.service.api.ErrorCode;
import dev.voxelyard.service.api.Limit;
import java.util.concurrent.atomic.AtomicLong;

/** The process's one budget for loaded columns, scripts and uncommitted change sets, in estimated bytes of heap. */
public final class MemoryBudget {
    private final long limit;
    private final AtomicLong used = new AtomicLong();
    private volatile Runnable relief = () -> {};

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

    /** Whether what is not in use should be let go. */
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
