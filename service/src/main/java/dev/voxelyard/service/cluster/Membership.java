package dev.voxelyard.service.cluster;

import dev.voxelyard.engine.store.StoreException;
import dev.voxelyard.persistence.ClusterLease;
import dev.voxelyard.service.settings.ClusterSettings;
import dev.voxelyard.service.settings.Endpoint;
import dev.voxelyard.service.settings.StartupException;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.apache.pekko.actor.Props;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.web.server.context.WebServerApplicationContext;
import org.springframework.context.SmartLifecycle;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;

/**
 * Keeps this replica in the cluster. It joins the one that holds the database's {@link ClusterLease}, founds one if
 * none does, begins a new life when it has been downed, and at shutdown hands its worlds over and leaves.
 */
final class Membership implements SmartLifecycle, AutoCloseable, Node.Listener {
    /** The members renew the lease every second, so this passes only when all of them are gone. */
    static final Duration LEASE_TERM = Duration.ofSeconds(15);

    private static final Logger LOG = LoggerFactory.getLogger(Membership.class);
    private static final Duration HAND_OVER_PATIENCE = Duration.ofSeconds(20);
    private static final Duration LEAVE_PATIENCE = Duration.ofSeconds(10);
    /** Pekko waits without limit for its connections to end, and now and then one of a downed member never does. */
    private static final Duration END_PATIENCE = Duration.ofSeconds(20);

    /** EX_TEMPFAIL of sysexits.h. */
    private static final int RESTART_STATUS = 75;

    private static final int ROUNDS_BETWEEN_WARNINGS = 30;

    private final ClusterSettings settings;
    private final ClusterLease lease;
    private final ReplicaTls tls;
    private final Props keepers;
    private final Owners owners;
    private final Lifelines lifelines;
    private final ScheduledExecutorService timer =
            Executors.newSingleThreadScheduledExecutor(new CustomizableThreadFactory("cluster-"));
    private List<Endpoint> contacts = List.of();
    private int roundsOutside;
    private volatile boolean running;

    Membership(
            ClusterSettings settings,
            ClusterLease lease,
            ReplicaTls tls,
            Props keepers,
            Owners owners,
            Lifelines lifelines) {
        this.settings = settings;
        this.lease = lease;
        this.tls = tls;
        this.keepers = keepers;
        this.owners = owners;
        this.lifelines = lifelines;
    }

    @Override
    public void start() {
        running = true;
        try {
            begin(lease.foundOrFind(settings.address().toString()));
        } catch (RuntimeException failure) {
            throw new StartupException(
                    "It cannot take part in the cluster at VOXELYARD_CLUSTER_ADDRESS " + settings.address() + ": "
                            + NestedExceptionUtils.getMostSpecificCause(failure).getMessage(),
                    failure);
        }
        var unused = timer.scheduleWithFixedDelay(this::round, 1, 1, TimeUnit.SECONDS);
    }

    /** Returns once the worlds have gone to other replicas. The web server has forwarded their calls meanwhile. */
    @Override
    public void stop() {
        Node node;
        synchronized (this) {
            running = false;
            node = owners.node();
        }
        timer.shutdown();
        if (node != null && !node.isEnding()) {
            await(node.handOver(HAND_OVER_PATIENCE), HAND_OVER_PATIENCE);
        }
        owners.stopping();
    }

    /** Leaves, now that the web server needs no more answers. */
    @Override
    public void close() {
        running = false;
        timer.shutdown();
        Node node = owners.node();
        if (node == null || node.isEnding()) {
            return;
        }
        try {
            if (node.isLast()) {
                lease.release(node.generation());
            }
        } catch (StoreException.Unavailable away) {
            LOG.debug("The cluster's lease will run out by itself", away);
        }
        await(node.leave(), LEAVE_PATIENCE);
    }

    @Override
    public boolean isRunning() {
        return running;
    }

    /** Starts after the web server, whose port it announces, and stops before that refuses requests. */
    @Override
    public int getPhase() {
        return WebServerApplicationContext.GRACEFUL_SHUTDOWN_PHASE + 1;
    }

    @Override
    public void changed(Endpoint member, String state) {
        // A node that ends reports all members as removed.
        if (running) {
            LOG.info("Replica {} is {}", member, state);
        }
        owners.forgetAll();
    }

    @Override
    public void lost(Endpoint member) {
        lifelines.cut(member);
    }

    private void round() {
        Node node = Objects.requireNonNull(owners.node());
        String self = settings.address().toString();
        try {
            if (node.isEnding()) {
                rejoin(node);
            } else if (!node.hasJoined()) {
                keepKnocking(node, lease.foundOrFind(self));
            } else if (node.isInTouch() && !lease.renew(node.generation(), self)) {
                LOG.warn("A newer cluster has been founded on the database, so this replica leaves the old one");
                var unused = node.leave();
            }
        } catch (StoreException.Unavailable away) {
            LOG.debug("The cluster's lease waits for the database", away);
        } catch (RuntimeException e) {
            LOG.error("This replica could not join the cluster, and tries again", e);
        }
    }

    private void rejoin(Node last) {
        await(last.ended(), END_PATIENCE);
        if (last.ended().isDone()) {
            ClusterLease.Holder holder = lease.foundOrFind(settings.address().toString());
            LOG.warn("This replica is no longer in the cluster, and joins it anew");
            begin(holder);
        } else if (running) {
            LOG.error(
                    "This replica is no longer in the cluster and cannot free its port there, so it exits to be restarted");
            timer.shutdown();
            System.exit(RESTART_STATUS);
        }
    }

    private void keepKnocking(Node node, ClusterLease.Holder holder) {
        if (holder.generation() != node.generation()) {
            await(node.leave(), LEAVE_PATIENCE);
            begin(holder);
            return;
        }
        knock(node, holder);
        if (++roundsOutside % ROUNDS_BETWEEN_WARNINGS == 0) {
            LOG.warn(
                    "A cluster runs on this database, but none of {} lets this replica in. Check that they can reach each other, and"
                            + " that VOXELYARD_CLUSTER_SECRET (or else VOXELYARD_ADMIN_TOKEN) is the same on all",
                    contacts);
        }
    }

    private synchronized void begin(ClusterLease.Holder holder) {
        if (!running) {
            return;
        }
        Node node = new Node(holder.generation(), settings, tls, keepers, this);
        owners.askThrough(node);
        contacts = List.of();
        roundsOutside = 0;
        if (holder.isNew()) {
            LOG.info("No cluster runs on the database, so this replica founds one");
            node.found();
        } else {
            knock(node, holder);
        }
    }

    /** Asks the seeds, and every member that the lease has named, in case no seed is in the cluster. */
    private void knock(Node node, ClusterLease.Holder holder) {
        List<Endpoint> others = Stream.of(
                        settings.seeds(),
                        contacts,
                        Endpoint.parse(holder.contact()).stream().toList())
                .flatMap(List::stream)
                .filter(other -> !other.equals(settings.address()))
                .distinct()
                .toList();
        if (!others.equals(contacts)) {
            contacts = others;
            node.join(others);
        }
    }

    private static void await(CompletableFuture<?> work, Duration patience) {
        work.handle((result, problem) -> true)
                .completeOnTimeout(false, patience.toMillis(), TimeUnit.MILLISECONDS)
                .join();
    }
}
