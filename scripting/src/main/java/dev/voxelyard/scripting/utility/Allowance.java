package dev.voxelyard.scripting.utility;

import java.util.concurrent.atomic.AtomicLong;

/** What a codec asks before it allocates. It refuses by throwing. */
@FunctionalInterface
public interface Allowance {
    void take(long bytes);

    /** An allowance that throws an {@link IllegalArgumentException} once it is used up. */
    static Allowance upTo(long limit) {
        AtomicLong taken = new AtomicLong();
        return bytes -> {
            if (taken.addAndGet(bytes) > limit) {
                throw new IllegalArgumentException("the data needs more than " + limit + " bytes of memory");
            }
        };
    }
}
