package dev.voxelyard.service.host;

import dev.voxelyard.service.api.Limit;
import dev.voxelyard.service.api.Limits;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import java.util.stream.LongStream;
import org.springframework.stereotype.Component;

/** Sums and maxima over the open worlds. They are worked out at a scrape, which waits for no writer or database. */
@Component
final class HostGauges {
    private static final double NANOS_PER_SECOND = 1e9;

    private final Worlds worlds;
    private final MeterRegistry registry;

    HostGauges(Worlds worlds, MemoryBudget budget, Limits limits, MeterRegistry registry) {
        this.worlds = worlds;
        this.registry = registry;
        gauge(
                "worlds.open",
                "Worlds in this process's memory",
                () -> worlds.hosts().size());
        gauge(
                "operations.pending",
                "Operations that wait for a writer or a commit",
                () -> each(HostLoad::operations).sum());
        gauge(
                "journal.lag.change.sets",
                "Change sets that no checkpoint covers yet",
                () -> each(HostLoad::lagChangeSets).sum());
        gauge(
                "journal.lag.seconds",
                "How long the oldest change set has waited for a checkpoint",
                () -> most(HostLoad::lagNanos) / NANOS_PER_SECOND);
        gauge("memory.used.bytes", "What the open worlds take of the memory budget", budget::used);
        gauge("memory.budget.bytes", "The memory budget", () -> limits.get(Limit.MEMORY_BYTES));
        gauge(
                "scripts.memory.bytes",
                "The memory of all worlds' scripts",
                () -> each(HostLoad::scriptBytes).sum());
        gauge(
                "scripts.memory.largest.bytes",
                "The most memory that one world's scripts hold",
                () -> most(HostLoad::scriptBytes));
        gauge(
                "scripts.memory.budget.bytes",
                "The memory that one world's scripts may hold",
                () -> limits.get(Limit.LUA_BYTES));
    }

    private void gauge(String name, String description, Supplier<Number> value) {
        Gauge.builder("voxelyard." + name, value).description(description).register(registry);
    }

    private LongStream each(ToLongFunction<HostLoad> part) {
        return worlds.hosts().stream().map(WorldHost::load).mapToLong(part);
    }

    private long most(ToLongFunction<HostLoad> part) {
        return each(part).max().orElse(0);
    }
}
