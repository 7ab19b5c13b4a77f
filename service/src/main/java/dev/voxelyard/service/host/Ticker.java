package dev.voxelyard.service.host;

import dev.voxelyard.engine.world.Behaviour;
import io.micrometer.core.instrument.Timer;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** Ticks a world twenty times a second while it has active columns, is not paused, and its scripts want ticks. */
final class Ticker {
    private static final long PERIOD_MILLIS = 1000 / Behaviour.TICKS_PER_SECOND;

    private final Writer writer;
    private final Outbox outbox;
    private final LongSet activeColumns;
    private final ScheduledExecutorService timer;
    private final MemoryBudget budget;
    private final Timer times;

    /** A world that falls behind skips ticks; they never pile up ahead of its callers. */
    private final AtomicBoolean queued = new AtomicBoolean();

    private @Nullable ScheduledFuture<?> schedule;

    Ticker(Writer writer, Outbox outbox, LongSet activeColumns, HostServices services) {
        this.writer = writer;
        this.outbox = outbox;
        this.activeColumns = activeColumns;
        this.timer = services.threads().timer();
        this.budget = services.budget();
        this.times = services.meters().ticks();
    }

    /** Starts or stops the ticks. Call it on the writer whenever one of their conditions may have changed. */
    void review(boolean allowed) {
        boolean wanted =
                allowed && !activeColumns.isEmpty() && writer.behaviour().ticks();
        if (wanted && schedule == null) {
            schedule = timer.scheduleAtFixedRate(this::queue, PERIOD_MILLIS, PERIOD_MILLIS, TimeUnit.MILLISECONDS);
        } else if (!wanted && schedule != null) {
            schedule.cancel(false);
            schedule = null;
        }
    }

    private void queue() {
        if (!outbox.isStalled() && !budget.isSpent() && queued.compareAndSet(false, true)) {
            writer.execute(() -> {
                if (schedule != null) {
                    long started = System.nanoTime();
                    writer.run("tick", () -> writer.behaviour().tick(activeColumns));
                    times.record(System.nanoTime() - started, TimeUnit.NANOSECONDS);
                }
                queued.set(false);
            });
        }
    }
}
