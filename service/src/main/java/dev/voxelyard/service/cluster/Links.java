package dev.voxelyard.service.cluster;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.springframework.scheduling.annotation.Scheduled;

/** Lends out connections to other replicas, and keeps them between calls. */
final class Links implements AutoCloseable {
    private final ReplicaTls tls;
    private final Lifelines lifelines;
    private final Map<Replica, Deque<Link>> idle = new HashMap<>();

    Links(ReplicaTls tls, Lifelines lifelines) {
        this.tls = tls;
        this.lifelines = lifelines;
    }

    /** {@link #giveBack} or {@link #discard} must follow. */
    Link borrow(Replica peer) throws IOException {
        for (Link kept = take(peer); kept != null; kept = take(peer)) {
            if (kept.isUsable()) {
                return kept;
            }
            discard(kept);
        }
        Link link = new Link();
        lifelines.add(link, peer);
        try {
            link.connect(peer, tls);
            return link;
        } catch (IOException e) {
            discard(link);
            throw e;
        }
    }

    synchronized void giveBack(Replica peer, Link link) {
        link.rest();
        idle.computeIfAbsent(peer, unused -> new ArrayDeque<>()).push(link);
    }

    void discard(Link link) {
        link.cut();
        lifelines.remove(link);
    }

    @Scheduled(fixedDelay = 10, timeUnit = TimeUnit.SECONDS)
    synchronized void dropExpired() {
        for (Deque<Link> links : idle.values()) {
            while (!links.isEmpty() && links.getLast().isExpired()) {
                discard(links.removeLast());
            }
        }
        idle.values().removeIf(Deque::isEmpty);
    }

    @Override
    public synchronized void close() {
        idle.values().forEach(links -> links.forEach(this::discard));
    }

    /** The link to a peer that was used last. */
    private synchronized @Nullable Link take(Replica peer) {
        Deque<Link> links = idle.get(peer);
        return links == null ? null : links.poll();
    }
}
