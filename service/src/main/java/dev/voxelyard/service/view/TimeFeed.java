package dev.voxelyard.service.view;

import dev.voxelyard.scripting.voxelcore.WorldScripts;
import dev.voxelyard.scripting.voxelcore.world.WorldTime;
import dev.voxelyard.service.host.WorldHost;
import dev.voxelyard.service.socket.Connection;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Tells a connection the world's time of day: at first, and whenever the clock that it keeps from that would be off. */
final class TimeFeed implements Connection.Attachment {
    private static final long PERIOD_MILLIS = 500;

    /** Three minutes of a day. */
    private static final double TOLERANCE = 1.0 / 480;

    private final Connection connection;
    private final ScheduledExecutorService timer;

    private @Nullable ScheduledFuture<?> pulse;
    private @Nullable Time told;
    private long toldAt;
    private boolean closed;

    TimeFeed(Connection connection, ScheduledExecutorService timer) {
        this.connection = connection;
        this.timer = timer;
    }

    synchronized void start() {
        stop();
        if (!closed) {
            told = null;
            check();
            pulse = timer.scheduleWithFixedDelay(this::check, PERIOD_MILLIS, PERIOD_MILLIS, TimeUnit.MILLISECONDS);
        }
    }

    synchronized void stop() {
        if (pulse != null) {
            pulse.cancel(false);
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        stop();
    }

    private synchronized void check() {
        WorldHost host = connection.host();
        if (host.behaviour() instanceof WorldScripts scripts) {
            WorldTime now = scripts.time();
            Time time = new Time(
                    now.dayTime(), host.stored().settings().paused() ? 0 : now.speed() / WorldTime.SECONDS_PER_DAY);
            if (told == null || !told.foretells(time, (System.nanoTime() - toldAt) / 1e9)) {
                told = time;
                toldAt = System.nanoTime();
                connection.notify("view.time", time);
            }
        }
    }

    record Time(double dayTime, double daysPerSecond) {
        boolean foretells(Time later, double seconds) {
            double error = Math.IEEEremainder(dayTime + daysPerSecond * seconds - later.dayTime, 1);
            return daysPerSecond == later.daysPerSecond && Math.abs(error) < TOLERANCE;
        }
    }
}
