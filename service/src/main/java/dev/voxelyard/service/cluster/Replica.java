package dev.voxelyard.service.cluster;

import dev.voxelyard.service.settings.Endpoint;

/**
 * Where a shard's calls go.
 *
 * @param member the replica's address in the cluster
 */
record Replica(Endpoint member, int forwardPort) {
    /** Reads what {@link #encode} wrote. */
    static Replica decode(String text) {
        String[] parts = text.split(" ", -1);
        return new Replica(Endpoint.parse(parts[0]).orElseThrow(), Integer.parseInt(parts[1]));
    }

    /** Replicas of neighbouring releases read this, so later parts may only be added. */
    String encode() {
        return member + " " + forwardPort;
    }
}
