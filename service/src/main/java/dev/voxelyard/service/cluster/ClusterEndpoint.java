package dev.voxelyard.service.cluster;

import dev.voxelyard.service.host.Worlds;
import dev.voxelyard.service.settings.ClusterSettings;
import java.util.List;
import org.springframework.boot.actuate.endpoint.annotation.ReadOperation;

/** {@code /actuator/cluster}: the cluster as this replica sees it. */
@org.springframework.boot.actuate.endpoint.annotation.Endpoint(id = "cluster")
final class ClusterEndpoint {
    private final String self;
    private final Owners owners;
    private final Worlds worlds;

    ClusterEndpoint(ClusterSettings settings, Owners owners, Worlds worlds) {
        this.self = settings.address().toString();
        this.owners = owners;
        this.worlds = worlds;
    }

    @ReadOperation
    View view() {
        return new View(
                self,
                owners.members(),
                worlds.hosts().stream()
                        .map(host -> host.stored().settings().name())
                        .sorted()
                        .toList());
    }

    /** {@code worlds} are those that are open on this replica. */
    record View(String address, List<Node.Peer> members, List<String> worlds) {}
}
