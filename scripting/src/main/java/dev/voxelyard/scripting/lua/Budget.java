package dev.voxelyard.scripting.lua;

import java.time.Duration;

/**
 * How much work one call from Java may do.
 *
 * @param fuel the deterministic limit, in the units of {@link Fuel}
 * @param wallClock a backstop for work that fuel does not see, well above the time that the fuel lasts
 */
public record Budget(long fuel, Duration wallClock) {
    /** About a second of work. */
    public static final Budget HANDLER = new Budget(250_000_000L, Duration.ofSeconds(20));
    /** About ten seconds of work. */
    public static final Budget CONSOLE = new Budget(2_500_000_000L, Duration.ofSeconds(90));
}
