package dev.voxelyard.service.host;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import java.time.Duration;
import java.util.Arrays;

/** What the write path counts and times. All worlds share each meter, so more worlds make no more series. */
record HostMeters(Timer ticks, Timer commits, Timer checkpoints, Counter changeSets, Counter failures) {
    static HostMeters in(MeterRegistry registry) {
        return new HostMeters(
                timer("voxelyard.tick", "One tick of one world", 1, 2, 5, 10, 25, 50, 100, 250, 1_000, 5_000)
                        .register(registry),
                timer("voxelyard.commit", "One commit to the journal", 1, 2, 5, 10, 25, 50, 100, 250, 1_000, 5_000)
                        .register(registry),
                timer("voxelyard.checkpoint", "Writing one checkpoint", 10, 50, 250, 1_000, 5_000, 30_000)
                        .register(registry),
                Counter.builder("voxelyard.change.sets")
                        .description("Change sets that were committed")
                        .register(registry),
                Counter.builder("voxelyard.worlds.failures")
                        .description("Worlds that closed on a failure, to open again from the database")
                        .register(registry));
    }

    private static Timer.Builder timer(String name, String description, long... bucketMillis) {
        return Timer.builder(name)
                .description(description)
                .serviceLevelObjectives(
                        Arrays.stream(bucketMillis).mapToObj(Duration::ofMillis).toArray(Duration[]::new));
    }
}
