package dev.voxelyard.service.host;

import org.springframework.context.annotation.Bean;
import dev.voxelyard.engine.world.Behaviour;
import org.springframework.context.annotation.Configuration;
import dev.voxelyard.service.api.Limit;
import dev.voxelyard.service.api.Limits;
import dev.voxelyard.engine.store.WorldDirectory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.context.properties.EnableConfigurationProperties;

/** Wires the write path. */
@Configuration(proxyBeanMethods = false)
@EnableConfigurationProperties(HostSettings.class)
class HostConfiguration {
    @Bean
    MemoryBudget memoryBudget(Limits limits) {
        return new MemoryBudget(limits.get(Limit.MEMORY_BYTES));
    }

    @Bean
    HostServices hostServices(HostThreads threads, MemoryBudget budget, ObjectProvider<BehaviourFactory> behaviours, HostSettings settings) {
        return new HostServices(threads, budget, behaviours.getIfAvailable(() -> (world, stored, packs, strict) -> Behaviour.NONE), settings);
    }

    @Bean
    Worlds worlds(WorldDirectory directory, PackLibrary library, HostServices services) {
        return new Worlds(directory, new HostOpener(directory, library, services));
    }

    @Bean
    Housekeeping housekeeping(Worlds worlds, WorldDirectory directory, HostServices services) {
        return new Housekeeping(worlds, directory, services);
    }
}
