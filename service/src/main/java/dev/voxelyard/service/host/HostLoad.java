package dev.voxelyard.service.host;

/**
 * What one open world holds and has yet to do.
 *
 * @param operations those that wait or run
 * @param lagChangeSets the change sets that no finished checkpoint covers
 * @param lagNanos how long the first of those has waited
 */
record HostLoad(int operations, int lagChangeSets, long lagNanos, long scriptBytes) {}
