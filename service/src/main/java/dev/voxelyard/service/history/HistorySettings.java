package dev.voxelyard.service.history;

import dev.voxelyard.service.settings.StartupException;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.boot.convert.DurationUnit;
import org.springframework.util.unit.DataSize;

/**
 * How much history each world keeps.
 *
 * @param maxAge a bare number counts days
 */
@ConfigurationProperties("voxelyard.history")
record HistorySettings(
        @DefaultValue("30d") @DurationUnit(ChronoUnit.DAYS) Duration maxAge,
        @DefaultValue("1GB") DataSize maxBytes) {
    HistorySettings {
        if (maxAge.isNegative() || maxAge.isZero()) {
            throw new StartupException("VOXELYARD_HISTORY_MAX_AGE must be a time above 0, such as 30d.");
        }
        if (maxBytes.toBytes() <= 0) {
            throw new StartupException("VOXELYARD_HISTORY_MAX_BYTES must be a size above 0, such as 1GB.");
        }
    }

    /** The time of the oldest change set that is young enough. */
    Instant keptFrom(Instant now) {
        return maxAge.compareTo(Duration.between(Instant.EPOCH, now)) < 0 ? now.minus(maxAge) : Instant.EPOCH;
    }
}
