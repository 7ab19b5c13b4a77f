package dev.voxelyard.service.host;

/** The part of the memory budget that one request or socket holds. Any thread may call it. */
public final class Claim implements AutoCloseable {
    /** Not charged, so that small calls share no counter, and are answered when the budget is spent. */
    private static final long FREE_BYTES = 64 << 10;

    private final MemoryBudget budget;
    private long held;
    private boolean closed;

    public Claim(MemoryBudget budget) {
        this.budget = budget;
    }

    /** Takes more bytes, or refuses with 503 if the budget lacks them now. */
    public synchronized void take(long bytes) {
        long more = chargeFor(bytes);
        if (more > 0 && !budget.tryCharge(more)) {
            throw budget.refusal();
        }
        held += bytes;
    }

    /** Counts bytes in, or with a negative number out, and never refuses. */
    public synchronized void count(long bytes) {
        long change = chargeFor(bytes);
        if (change != 0) {
            budget.charge(change);
        }
        held += bytes;
    }

    /** Gives all back. Later calls charge nothing. */
    @Override
    public synchronized void close() {
        count(-held);
        closed = true;
    }

    private long chargeFor(long bytes) {
        return closed ? 0 : Math.max(held + bytes, FREE_BYTES) - Math.max(held, FREE_BYTES);
    }
}
