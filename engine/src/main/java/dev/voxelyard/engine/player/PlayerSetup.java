package dev.voxelyard.engine.player;

import dev.voxelyard.engine.space.Pos;
import java.time.Duration;
import java.util.function.LongSupplier;
import java.util.function.Supplier;

/**
 * What the host gives a world's players.
 *
 * @param most how many players the world may have
 * @param mostPresent how many of them may be present at once
 * @param idleTime how long one without a socket stays present after it was driven
 * @param spawn the cell that a new player stands in
 * @param nanoClock a monotonic clock
 */
public record PlayerSetup(int most, int mostPresent, Duration idleTime, Supplier<Pos> spawn, LongSupplier nanoClock) {
    public static final int DEFAULT_MOST = 10_000;
    public static final int DEFAULT_MOST_PRESENT = 100;
    public static final int DEFAULT_IDLE_SECONDS = 600;

    static final PlayerSetup DEFAULT = new PlayerSetup(
            DEFAULT_MOST,
            DEFAULT_MOST_PRESENT,
            Duration.ofSeconds(DEFAULT_IDLE_SECONDS),
            () -> new Pos(0, 100, 0),
            System::nanoTime);
}
