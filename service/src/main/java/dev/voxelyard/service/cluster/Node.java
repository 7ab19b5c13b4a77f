package dev.voxelyard.service.cluster;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import dev.voxelyard.service.settings.ClusterSettings;
import dev.voxelyard.service.settings.Endpoint;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import javax.net.ssl.SSLEngine;
import javax.net.ssl.SSLSession;
import org.apache.pekko.actor.AbstractActor;
import org.apache.pekko.actor.ActorRef;
import org.apache.pekko.actor.ActorSystem;
import org.apache.pekko.actor.Address;
import org.apache.pekko.actor.BootstrapSetup;
import org.apache.pekko.actor.CoordinatedShutdown;
import org.apache.pekko.actor.Props;
import org.apache.pekko.actor.setup.ActorSystemSetup;
import org.apache.pekko.cluster.Cluster;
import org.apache.pekko.cluster.ClusterEvent;
import org.apache.pekko.cluster.Member;
import org.apache.pekko.cluster.MemberStatus;
import org.apache.pekko.cluster.sharding.ClusterSharding;
import org.apache.pekko.cluster.sharding.ClusterShardingSettings;
import org.apache.pekko.cluster.sharding.ShardRegion;
import org.apache.pekko.pattern.Patterns;
import org.apache.pekko.remote.artery.tcp.SSLEngineProvider;
import org.apache.pekko.remote.artery.tcp.SSLEngineProviderSetup;
import scala.Option;

/**
 * One life of this replica in the cluster: an actor system, from joining to leaving or being downed. The system is
 * named for the cluster's generation, so Pekko itself keeps it from joining any other.
 */
final class Node {
    private static final String TYPE = "worlds";
    private static final Duration ASK_TIMEOUT = Duration.ofSeconds(5);
    private static final Duration CHECKPOINT_TIMEOUT = Duration.ofSeconds(30);

    private final long generation;
    private final ActorSystem system;
    private final Cluster cluster;
    private final ActorRef region;
    private final ActorRef proxy;

    Node(long generation, ClusterSettings settings, ReplicaTls tls, Props keepers, Listener listener) {
        this.generation = generation;
        ClassLoader classes = Node.class.getClassLoader();
        system = ActorSystem.create(
                "voxelyard-" + generation,
                ActorSystemSetup.create(
                        BootstrapSetup.create(config(settings, classes)).withClassloader(classes),
                        SSLEngineProviderSetup.create(unused -> new Engines(tls))));
        cluster = Cluster.get(system);
        ActorRef observer = system.actorOf(Props.create(Observer.class, () -> new Observer(listener)));
        cluster.subscribe(
                observer,
                ClusterEvent.initialStateAsEvents(),
                ClusterEvent.MemberEvent.class,
                ClusterEvent.ReachabilityEvent.class);
        ClusterSharding sharding = ClusterSharding.get(system);
        ClusterShardingSettings defaults = ClusterShardingSettings.create(system);
        region = sharding.start(
                TYPE,
                keepers,
                defaults,
                new ShardKeeper.Addressing(),
                sharding.defaultShardAllocationStrategy(defaults),
                ShardKeeper.Order.HAND_OVER);
        // Questions go through a proxy, so that they are still answered when the region has handed over and stopped.
        proxy = sharding.startProxy(TYPE, Optional.empty(), new ShardKeeper.Addressing());
    }

    long generation() {
        return generation;
    }

    void found() {
        cluster.join(cluster.selfAddress());
    }

    /** With its own address among them, Pekko might found a cluster, so that must be left out. */
    void join(List<Endpoint> others) {
        cluster.joinSeedNodes(others.stream()
                .map(other -> new Address("pekko", system.name(), other.host(), other.port()))
                .toList());
    }

    boolean isUp() {
        return !isEnding() && cluster.selfMember().status().equals(MemberStatus.up());
    }

    /** Whether a cluster has taken it in, though perhaps not yet as a full member. */
    boolean hasJoined() {
        return !cluster.selfMember().status().equals(MemberStatus.removed());
    }

    boolean isEnding() {
        return CoordinatedShutdown.get(system).getShutdownReason().isPresent() || cluster.isTerminated();
    }

    /**
     * Whether it has lately heard from half of the members, itself included. A replica that wakes from a pause has
     * not, and so leaves its old worlds alone in the moments before it learns that it was downed.
     */
    boolean isInTouch() {
        int balance = 0;
        for (Member member : cluster.state().getMembers()) {
            if (member.status().equals(MemberStatus.up())) {
                balance += cluster.failureDetector().isAvailable(member.address()) ? 1 : -1;
            }
        }
        return balance >= 0;
    }

    List<Peer> members() {
        ClusterEvent.CurrentClusterState state = cluster.state();
        List<Peer> members = new ArrayList<>();
        for (Member member : state.getMembers()) {
            members.add(new Peer(
                    endpoint(member).toString(),
                    status(member),
                    !state.getUnreachable().contains(member)));
        }
        return members;
    }

    /** Asks once. The question is lost if the shard's replica is. */
    CompletionStage<Replica> locate(int shard) {
        return Patterns.ask(proxy, shard, ASK_TIMEOUT).thenApply(answer -> Replica.decode((String) answer));
    }

    CompletableFuture<?> checkpoint(String world) {
        return Patterns.ask(proxy, world, CHECKPOINT_TIMEOUT).toCompletableFuture();
    }

    /** Gives all shards to other replicas, and takes no more. It stays a member. */
    CompletableFuture<?> handOver(Duration patience) {
        return Patterns.gracefulStop(region, patience, ShardRegion.gracefulShutdownInstance())
                .toCompletableFuture();
    }

    /** Completes once it has {@link #ended}. */
    CompletableFuture<?> leave() {
        if (!isEnding()) {
            // Its questions that have no answer yet would hold the leaving up.
            system.stop(proxy);
            CoordinatedShutdown.get(system).runAll(CoordinatedShutdown.unknownReason());
        }
        return ended();
    }

    /** Whether the cluster ends with this member. */
    boolean isLast() {
        return isUp()
                && members().stream().filter(peer -> peer.status().equals("up")).count() == 1;
    }

    CompletableFuture<?> ended() {
        return system.getWhenTerminated().toCompletableFuture();
    }

    private static Config config(ClusterSettings settings, ClassLoader classes) {
        // Half of the time goes to noticing the silence, and half to the resolver's wait for a stable view.
        Duration half = settings.failover().dividedBy(2);
        return ConfigFactory.parseMap(Map.of(
                        "pekko.remote.artery.canonical.hostname",
                                settings.address().host(),
                        "pekko.remote.artery.canonical.port", settings.address().port(),
                        "pekko.remote.artery.bind.hostname", settings.address().bindHost(),
                        "pekko.cluster.failure-detector.acceptable-heartbeat-pause", half,
                        "pekko.cluster.split-brain-resolver.stable-after", half))
                .withFallback(ConfigFactory.parseResources(classes, "cluster.conf"))
                .withFallback(ConfigFactory.defaultReferenceUnresolved(classes))
                .resolve();
    }

    private static Endpoint endpoint(Member member) {
        return new Endpoint(
                member.address().getHost().orElseThrow(),
                member.address().getPort().orElseThrow());
    }

    private static String status(Member member) {
        return member.status().toString().toLowerCase(Locale.ROOT);
    }

    /** A member, as this one sees it. */
    record Peer(String address, String status, boolean reachable) {}

    /** Hears of the members. Its calls must not block. */
    interface Listener {
        void changed(Endpoint member, String state);

        /** The member was downed, so calls that wait for it will get no answer. */
        void lost(Endpoint member);
    }

    private static final class Observer extends AbstractActor {
        private final Listener listener;

        Observer(Listener listener) {
            this.listener = listener;
        }

        @Override
        public Receive createReceive() {
            return receiveBuilder()
                    .match(
                            ClusterEvent.UnreachableMember.class,
                            event -> listener.changed(endpoint(event.member()), "unreachable"))
                    .match(
                            ClusterEvent.ReachableMember.class,
                            event -> listener.changed(endpoint(event.member()), "reachable again"))
                    .match(ClusterEvent.MemberEvent.class, this::moved)
                    .build();
        }

        private void moved(ClusterEvent.MemberEvent event) {
            listener.changed(endpoint(event.member()), status(event.member()));
            if (event instanceof ClusterEvent.MemberRemoved removed
                    && !removed.previousStatus().equals(MemberStatus.exiting())) {
                listener.lost(endpoint(event.member()));
            }
        }
    }

    private record Engines(ReplicaTls tls) implements SSLEngineProvider {
        @Override
        public SSLEngine createServerSSLEngine(String host, int port) {
            SSLEngine engine = engine(host, port, false);
            engine.setNeedClientAuth(true);
            return engine;
        }

        @Override
        public SSLEngine createClientSSLEngine(String host, int port) {
            return engine(host, port, true);
        }

        // The handshake has checked all that there is to check.
        @Override
        public Option<Throwable> verifyClientSession(String host, SSLSession session) {
            return Option.empty();
        }

        @Override
        public Option<Throwable> verifyServerSession(String host, SSLSession session) {
            return Option.empty();
        }

        private SSLEngine engine(String host, int port, boolean isClient) {
            SSLEngine engine = tls.context().createSSLEngine(host, port);
            engine.setUseClientMode(isClient);
            engine.setEnabledProtocols(new String[] {ReplicaTls.PROTOCOL});
            return engine;
        }
    }
}
