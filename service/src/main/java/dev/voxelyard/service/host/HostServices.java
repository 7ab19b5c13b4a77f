package dev.voxelyard.service.host;

/** What all of a process's worlds share. */
record HostServices(HostThreads threads, MemoryBudget budget, BehaviourFactory behaviours, HostSettings settings) {}
