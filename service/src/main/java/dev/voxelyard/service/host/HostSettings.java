package dev.voxelyard.service.host;

import java.time.Duration;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * The pace of open worlds.
 *
 * @param lease how long a commit keeps other processes from taking a world over
 * @param checkpointInterval the longest that a change waits for a checkpoint
 * @param idleTime how long an unused column, or an unused world, stays in memory
 */
@ConfigurationProperties("voxelyard.worlds")
public record HostSettings(
        @DefaultValue("6s") Duration lease,
        @DefaultValue("30s") Duration checkpointInterval,
        @DefaultValue("2m") Duration idleTime) {}
