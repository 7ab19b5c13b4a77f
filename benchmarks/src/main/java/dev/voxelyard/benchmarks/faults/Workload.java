package dev.voxelyard.benchmarks.faults;

import dev.voxelyard.benchmarks.faults.Observations.Fate;
import dev.voxelyard.benchmarks.faults.Observations.Read;
import dev.voxelyard.benchmarks.faults.Observations.Write;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * The clients of one world, each going round the replicas: a writer that tries each write once, a writer that repeats
 * each with its idempotency key until it is acknowledged, a reader, and a subscriber.
 */
final class Workload implements AutoCloseable {
    private static final Duration PACE = Duration.ofMillis(50);
    private static final Duration TIMEOUT = Duration.ofSeconds(4);
    private static final Duration LONG_TIMEOUT = Duration.ofSeconds(60);

    private final Replicas replicas;
    private final String world;
    private final Observations seen = new Observations();
    private final LedgerCalls calls;
    private final Subscriber subscriber;
    private final AtomicInteger numbers = new AtomicInteger();
    /** When the newest of the acknowledged writes was sent. */
    private final AtomicLong acknowledgedSince = new AtomicLong(System.nanoTime());

    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final List<Future<?>> callers = new ArrayList<>();
    private final Future<?> following;
    private volatile boolean calling = true;

    Workload(Replicas replicas, String world) throws InterruptedException {
        this.replicas = replicas;
        this.world = world;
        calls = new LedgerCalls(replicas, world, seen);
        Patience.until("the world " + world + " is made", () -> calls.create(0, LONG_TIMEOUT));
        long base = Patience.get("the world " + world + " opens", () -> calls.readCells(0, 0, 0, LONG_TIMEOUT))
                .revision();
        subscriber = new Subscriber(replicas, world, seen, base);
        following = repeat(() -> true, turn -> subscriber.follow(replicas.pick(turn)));
        callers.add(repeat(() -> calling, turn -> writeOnce(replicas.pick(turn), TIMEOUT)));
        callers.add(repeat(() -> calling, this::writeUntilAcknowledged));
        callers.add(repeat(() -> calling, turn -> read(replicas.pick(turn), turn % 2 == 0, TIMEOUT)));
    }

    String world() {
        return world;
    }

    /** Waits until a write that is sent from now on has been acknowledged. */
    void awaitWrite() throws InterruptedException {
        long now = System.nanoTime();
        Patience.until("the world " + world + " takes a write", () -> acknowledgedSince.get() - now > 0);
    }

    /** Leaves reads and a write with a frozen replica, for it to find as it wakes. */
    void ambush(int replica) throws InterruptedException {
        callers.add(once(() -> read(replica, true, LONG_TIMEOUT)));
        callers.add(once(() -> read(replica, false, LONG_TIMEOUT)));
        callers.add(once(() -> writeOnce(replica, LONG_TIMEOUT)));
        awaitWrite();
    }

    /** The longest time without an acknowledged write, of those that ended between two moments. */
    Duration longestGap(long from, long to) {
        long[] times = seen.writes().stream()
                .filter(write -> write.fate() == Fate.ACKNOWLEDGED)
                .mapToLong(Write::ended)
                .sorted()
                .toArray();
        return Duration.ofNanos(IntStream.range(1, times.length)
                .filter(at -> times[at] > from && times[at] <= to)
                .mapToLong(at -> times[at] - times[at - 1])
                .max()
                .orElse(0));
    }

    /** Ends the calls, reads the whole world, and checks all that was seen. */
    Report.Tally finish() throws InterruptedException, ExecutionException {
        calling = false;
        for (Future<?> caller : callers) {
            caller.get();
        }
        long heard = subscriber.revision();
        int spare = numbers.get();
        Read last =
                Patience.get("a read of all of " + world, () -> calls.readCells(anyReplica(), 0, spare, LONG_TIMEOUT));
        // One more write, which is not checked, shows when the subscriber has had all that the read holds.
        long marker = Patience.get(
                        "a last write to " + world,
                        () -> Optional.of(calls.write(anyReplica(), spare, true, LONG_TIMEOUT))
                                .filter(write -> write.fate() == Fate.ACKNOWLEDGED))
                .revision();
        Patience.until(
                "the subscriber of " + world + " reaches revision " + marker,
                () -> subscriber.revision() >= marker || following.isDone());
        seen.notices().removeIf(notice -> notice.revision() > Math.max(heard, last.revision()));
        if (!following.cancel(true)) {
            following.get();
        }
        return new Report.Tally(
                count(Fate.ACKNOWLEDGED),
                count(Fate.UNKNOWN),
                seen.reads().size(),
                subscriber.connections(),
                Checker.check(seen, last));
    }

    @Override
    public void close() {
        threads.shutdownNow();
    }

    private int anyReplica() {
        return replicas.pick(ThreadLocalRandom.current().nextInt(Replicas.COUNT));
    }

    private void writeOnce(int replica, Duration timeout) throws InterruptedException {
        note(calls.write(replica, numbers.getAndIncrement(), false, timeout));
    }

    private void writeUntilAcknowledged(int turn) throws InterruptedException {
        int number = numbers.getAndIncrement();
        for (int tries = 0; ; tries++) {
            Write write = calls.write(replicas.pick(turn + tries), number, true, calling ? TIMEOUT : LONG_TIMEOUT);
            if (write.fate() == Fate.ACKNOWLEDGED) {
                note(write);
                return;
            }
            if (!seen.surprises().isEmpty()) {
                note(new Write(number, Fate.UNKNOWN, 0, 0, write.started(), write.ended()));
                return;
            }
            Thread.sleep(PACE.toMillis());
        }
    }

    private void note(Write write) {
        seen.writes().add(write);
        if (write.fate() == Fate.ACKNOWLEDGED) {
            acknowledgedSince.accumulateAndGet(write.started(), Math::max);
        }
    }

    private void read(int replica, boolean cells, Duration timeout) throws InterruptedException {
        int newest = numbers.get();
        (cells ? calls.readCells(replica, newest, newest, timeout) : calls.readRevision(replica, timeout))
                .ifPresent(seen.reads()::add);
    }

    private long count(Fate fate) {
        return seen.writes().stream().filter(write -> write.fate() == fate).count();
    }

    private Future<?> repeat(BooleanSupplier wanted, Turn step) {
        return once(() -> {
            for (int turn = 0; wanted.getAsBoolean(); turn++) {
                step.take(turn);
                Thread.sleep(PACE.toMillis());
            }
        });
    }

    private Future<?> once(Job job) {
        return threads.submit(() -> {
            job.run();
            return true;
        });
    }

    private interface Turn {
        void take(int turn) throws InterruptedException;
    }

    private interface Job {
        void run() throws InterruptedException;
    }
}
