package dev.voxelyard.service.host;

import java.util.List;

/** What all of a process's worlds share. */
record HostServices(
        HostThreads threads,
        MemoryBudget budget,
        BehaviourFactory behaviours,
        List<FeatureInstaller> features,
        HostSettings settings,
        HostMeters meters) {}
