package dev.voxelyard.service.cluster;

import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.health.contributor.Health;
import org.springframework.boot.health.contributor.HealthIndicator;
import org.springframework.stereotype.Component;

/** Part of readiness: a replica of a cluster can serve worlds only as a member. A single replica always can. */
@Component("clusterHealthIndicator")
final class ClusterHealth implements HealthIndicator {
    private final @Nullable Owners owners;

    ClusterHealth(ObjectProvider<Owners> owners) {
        this.owners = owners.getIfAvailable();
    }

    @Override
    public Health health() {
        return (owners == null || owners.isMember() ? Health.up() : Health.down()).build();
    }
}
