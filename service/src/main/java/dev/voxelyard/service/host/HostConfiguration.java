package dev.voxelyard.service.host;

import dev.voxelyard.engine.store.WorldDirectory;
import dev.voxelyard.engine.world.Behaviour;
import dev.voxelyard.service.api.Limit;
import dev.voxelyard.service.api.Limits;
import dev.voxelyard.service.packs.PackLibrary;
import io.micrometer.core.instrument.MeterRegistry;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Wires the write path. */
@Configuration(proxyBeanMethods = false)
@EnableConfigurationProperties(HostSettings.class)
class HostConfiguration {
    @Bean
    MemoryBudget memoryBudget(Limits limits) {
        return new MemoryBudget(limits.get(Limit.MEMORY_BYTES));
    }

    @Bean
    HostServices hostServices(
            HostThreads threads,
            MemoryBudget budget,
            ObjectProvider<BehaviourFactory> behaviours,
            ObjectProvider<FeatureInstaller> features,
            HostSettings settings,
            MeterRegistry registry) {
        return new HostServices(
                threads,
                budget,
                behaviours.getIfAvailable(() -> (world, stored, packs, strict, room) -> Behaviour.NONE),
                features.orderedStream().toList(),
                settings,
                HostMeters.in(registry));
    }

    @Bean
    Worlds worlds(
            WorldDirectory directory,
            PackLibrary library,
            GeneratorFactory generators,
            HostServices services,
            ObjectProvider<WorldPlacement> placement) {
        return new Worlds(
                directory,
                new HostOpener(directory, library, generators, services),
                placement.getIfAvailable(() -> WorldPlacement.ALONE));
    }

    @Bean
    Housekeeping housekeeping(Worlds worlds, WorldDirectory directory, HostServices services) {
        return new Housekeeping(worlds, directory, services);
    }
}
