package dev.voxelyard.service.cluster;

import dev.voxelyard.persistence.ClusterLease;
import dev.voxelyard.persistence.Database;
import dev.voxelyard.persistence.world.PostgresWorldDirectory;
import dev.voxelyard.service.access.ReplicaKey;
import dev.voxelyard.service.host.HostThreads;
import dev.voxelyard.service.host.Worlds;
import dev.voxelyard.service.settings.ClusterSettings;
import dev.voxelyard.service.web.ProblemWriter;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import org.apache.pekko.actor.Props;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Wires the cluster, if the settings ask for one. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnBean(ClusterSettings.class)
class ClusterConfiguration {
    private final ClusterSettings settings;
    private final ReplicaTls tls;
    private final Holdings holdings = new Holdings();
    private final Lifelines lifelines = new Lifelines();

    ClusterConfiguration(ClusterSettings settings, ReplicaKey key) {
        this.settings = settings;
        this.tls = new ReplicaTls(key.derive(settings.secret()));
    }

    @Bean
    Owners owners() {
        return new Owners(holdings, settings.address());
    }

    @Bean
    ForwardPort forwardPort() {
        return new ForwardPort(settings, tls);
    }

    @Bean
    Membership membership(Database database, Owners owners, ForwardPort port, Worlds worlds, HostThreads threads) {
        Props keepers = Props.create(
                ShardKeeper.class,
                () -> new ShardKeeper(
                        new Replica(settings.address(), port.port()), holdings, worlds, threads.elastic()));
        return new Membership(
                settings, new ClusterLease(database, Membership.LEASE_TERM), tls, keepers, owners, lifelines);
    }

    @Bean
    Links links() {
        return new Links(tls, lifelines);
    }

    @Bean
    SocketForwarder socketForwarder(HostThreads threads) {
        return new SocketForwarder(tls, lifelines, threads.elastic());
    }

    @Bean
    Router router(
            Owners owners,
            Worlds worlds,
            Links links,
            SocketForwarder sockets,
            ProblemWriter problems,
            MeterRegistry meters) {
        Gauge.builder("voxelyard.cluster.members", () -> owners.members().size())
                .description("Members of the cluster, as this replica sees it")
                .register(meters);
        Gauge.builder(
                        "voxelyard.cluster.unreachable",
                        () -> owners.members().stream()
                                .filter(peer -> !peer.reachable())
                                .count())
                .description("Members that have fallen silent, and are not yet downed")
                .register(meters);
        Counter forwarded = Counter.builder("voxelyard.cluster.forwarded")
                .description("Requests that another replica answered")
                .register(meters);
        return new Router(owners, worlds, new CallForwarder(links), sockets, problems, forwarded);
    }

    @Bean
    KeptWorlds keptWorlds(
            PostgresWorldDirectory directory, Owners owners, Worlds worlds, ApplicationEventPublisher events) {
        return new KeptWorlds(directory, owners, worlds, events);
    }

    @Bean
    ClusterEndpoint clusterEndpoint(Owners owners, Worlds worlds) {
        return new ClusterEndpoint(settings, owners, worlds);
    }
}
