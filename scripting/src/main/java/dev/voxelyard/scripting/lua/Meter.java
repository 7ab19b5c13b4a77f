package dev.voxelyard.scripting.lua;

import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Counts a state's fuel and memory. Outside a run it counts but refuses nothing.
 *
 * <p>Fuel is handed out in slices, so that the clock and the interrupt are looked at only when one runs out. Memory is
 * the live size at the last walk plus all that was charged since; when that passes the limit, a new walk tells how
 * much of it was garbage.
 */
final class Meter {
    private static final long SLICE = 20_000;
    /** What a script may still allocate after a refusal, so that it can handle the error and let go of its data. */
    private static final long GRACE_BYTES = 32 << 10;

    /** How much a state may grow before it asks the process for room again. */
    private static final long ROOM_STEP = 1 << 20;

    /** Where a table puts the number that Java code reads from it. */
    final double[] scratch = new double[1];

    private final LuaState state;
    private final long limit;
    private volatile boolean interrupted;
    private @Nullable Meter partner;
    private boolean running;
    private long slice;
    private long reserve;
    private long granted;
    private long deadline;
    private long charged;
    private long nextWalk;
    private LongPredicate room = bytes -> true;
    private long nextAsk;
    /** The value of {@link #charged} when the running host function last got control. */
    private long chargedBeforeHost;

    Meter(LuaState state, long limit) {
        this.state = state;
        this.limit = limit;
        this.nextWalk = limit;
    }

    void drawOn(LongPredicate shared) {
        room = shared;
    }

    void shareWith(Meter other) {
        room = other.room;
        partner = other;
        other.partner = this;
    }

    void begin(Budget budget) {
        running = true;
        slice = 0;
        granted = budget.fuel();
        reserve = granted;
        deadline = System.nanoTime() + budget.wallClock().toNanos();
    }

    void end() {
        running = false;
    }

    boolean isRunning() {
        return running;
    }

    long fuelSpent() {
        return granted - reserve - slice;
    }

    void setInterrupted(boolean value) {
        interrupted = value;
    }

    void spend(long fuel) {
        slice -= fuel;
        if (slice < 0) {
            nextSlice();
        }
    }

    /** Spends fuel at a point that must not fail; the next {@link #spend} looks at the balance. */
    void owe(long fuel) {
        slice -= fuel;
    }

    /** A refusal leaves the slice negative, so a host function that swallows the error gains the script nothing. */
    private void nextSlice() {
        if (!running) {
            slice = SLICE;
            return;
        }
        if (interrupted) {
            throw new LuaError(LuaError.Kind.INTERRUPTED, "script interrupted");
        }
        long left = reserve + slice;
        if (left < 0) {
            throw new LuaError(LuaError.Kind.EXHAUSTED, "script exceeded its budget");
        }
        if (System.nanoTime() - deadline > 0) {
            throw new LuaError(LuaError.Kind.EXHAUSTED, "script exceeded its time limit");
        }
        slice = Math.min(left, SLICE);
        reserve = left - slice;
    }

    /** Call before allocating. It may clear entries of weak tables. */
    void charge(long bytes) {
        if (bytes > nextWalk - used() && running) {
            makeRoom(bytes);
        }
        if (bytes > nextAsk - used() && running) {
            askForRoom(bytes);
        }
        spend(Fuel.ALLOCATION + bytes / Fuel.BYTES_PER_UNIT);
        charged += bytes;
    }

    /** Counts a small allocation that must not fail, such as an error's message. */
    void account(long bytes) {
        charged += bytes;
        owe(bytes / Fuel.BYTES_PER_UNIT);
    }

    void hostTakesControl() {
        chargedBeforeHost = charged;
    }

    long chargedBytes() {
        return charged;
    }

    /** What counts towards the limit. */
    private long used() {
        return partner == null ? charged : charged + partner.charged;
    }

    private void askForRoom(long bytes) {
        if (!room.test(used() + bytes + ROOM_STEP)) {
            collect();
            if (!room.test(used() + bytes + ROOM_STEP)) {
                throw new LuaError(LuaError.Kind.MEMORY, LuaError.SERVER_FULL);
            }
        }
        nextAsk = used() + bytes + ROOM_STEP;
    }

    private void makeRoom(long bytes) {
        if (bytes <= limit) {
            collect();
            if (partner != null && partner.charged > limit / 32) {
                // Its garbage must not count against this state, which pays for the walk.
                spend(partner.measure().fuel());
            }
            if (used() + bytes <= limit) {
                // Without some headroom, a state just under its limit would be walked for every allocation.
                nextWalk = Math.max(limit, used() + bytes + limit / 32);
                return;
            }
            nextWalk = Math.max(limit, Math.min(used() + GRACE_BYTES, limit + limit / 16));
        }
        throw new LuaError(LuaError.Kind.MEMORY, "not enough memory");
    }

    /** Walks the heap, and returns its live size. */
    long collect() {
        spend(0);
        HeapWalk walk = measure();
        spend(walk.fuel());
        return walk.bytes();
    }

    private HeapWalk measure() {
        // What a host function is still building is reachable only from Java, so all that it charged counts as live.
        Frame running = state.machine.current.stack.frame();
        long walkable = running.buffer == null ? 0 : running.buffer.capacity();
        long building = running.kind == Frame.HOST ? Math.max(0, charged - chargedBeforeHost - walkable) : 0;
        HeapWalk walk = state.walkHeap();
        chargedBeforeHost = walk.bytes() - walkable;
        charged = walk.bytes() + building;
        nextAsk = Math.min(nextAsk, used() + ROOM_STEP);
        return walk;
    }
}
