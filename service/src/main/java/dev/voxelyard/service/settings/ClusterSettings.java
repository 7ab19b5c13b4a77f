package dev.voxelyard.service.settings;

import java.time.Duration;
import java.util.List;

/**
 * How this replica joins the others. There is such a bean only in a cluster.
 *
 * @param forwardPort where the others send calls for this replica's worlds; 0 for a free port
 * @param failover how long a replica may be silent before the others take its worlds
 * @param secret with the database's key, it makes the key that replicas know each other by
 */
public record ClusterSettings(
        List<Endpoint> seeds, Endpoint address, int forwardPort, Duration failover, String secret) {
    /** Leaves out the secret. */
    @Override
    public String toString() {
        return "ClusterSettings[seeds=" + seeds + ", address=" + address + "]";
    }
}
