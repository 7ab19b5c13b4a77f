package dev.voxelyard.service.audio;

import dev.voxelyard.engine.audio.SpeakerClock;
import dev.voxelyard.engine.audio.Speakers;
import dev.voxelyard.service.host.Origin;
import dev.voxelyard.service.host.WorldHost;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The real time of one world's speakers. It wakes the world when one ends, so that none of them needs ticks. */
final class Alarm implements SpeakerClock {
    /** The alarm rings this much late, and is left as it is for a deadline that differs by less. */
    private static final long SLACK_NANOS = 2_000_000;

    private final WorldHost host;
    private final ScheduledExecutorService timer;
    private @Nullable ScheduledFuture<?> pending;
    private long deadline;

    Alarm(WorldHost host, ScheduledExecutorService timer) {
        this.host = host;
        this.timer = timer;
    }

    @Override
    public long nanos() {
        return System.nanoTime();
    }

    @Override
    public void wakeAfter(long nanos) {
        if (pending != null) {
            if (nanos > SLACK_NANOS
                    && nanos != Long.MAX_VALUE
                    && Math.abs(nanos() + nanos - deadline) < SLACK_NANOS / 2) {
                return;
            }
            pending.cancel(false);
            pending = null;
        }
        if (nanos != Long.MAX_VALUE) {
            deadline = nanos() + nanos;
            pending = timer.schedule(this::ring, nanos + SLACK_NANOS, TimeUnit.NANOSECONDS);
        }
    }

    /** If the world is too busy for this, its next operation on a speaker does the same. */
    private void ring() {
        var unused = host.submit(
                new dev.voxelyard.service.host.Operation<>(Origin.internal("audio"), LongSet.of(), world -> {
                    Speakers.of(world).expire();
                    return true;
                }));
    }
}
