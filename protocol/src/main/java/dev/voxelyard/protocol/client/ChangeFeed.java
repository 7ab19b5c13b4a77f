package dev.voxelyard.protocol.client;

import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.protocol.api.ChangeNotice;
import dev.voxelyard.protocol.api.WorldInfo;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * The change sets that touch a box: each once, in revision order. When its connection ends, it connects again under the
 * {@link RetryPolicy}, and goes on after the last change set that it gave out. A slow reader misses nothing.
 *
 * <p>One thread reads it, and any may {@link #close} it. A read that has thrown can be repeated, and loses nothing;
 * only after a {@link ProblemException.RevisionGone} is there no way on.
 */
public final class ChangeFeed implements Iterable<ChangeNotice>, AutoCloseable {
    private static final int MOST_WAITING = 64;
    private static final Duration FOR_EVER = Duration.ofDays(36_500);

    private final Routes routes;
    private final CellBox box;
    private final Instant worldCreated;
    private final Object lock = new Object();

    // Guarded by the lock.
    private @Nullable Link link;
    private boolean closed;

    // The reader's alone.
    private Backoff backoff;
    private long reconnectNanos = System.nanoTime();
    private volatile long revision;

    private ChangeFeed(Routes routes, CellBox box, Instant worldCreated, long revision) {
        this.routes = routes;
        this.box = box;
        this.worldCreated = worldCreated;
        this.revision = revision;
        this.backoff = new Backoff(routes.transport().retries());
    }

    static ChangeFeed open(Routes routes, CellBox box, @Nullable Long since) {
        WorldInfo world = routes.get("", WorldInfo.class);
        ChangeFeed feed = new ChangeFeed(routes, box, world.created(), since == null ? 0 : since);
        feed.revision = routes.transport().retrying(() -> feed.connect(since));
        return feed;
    }

    /** The revision of the last change set given out, or the one that the feed started after. Resume from this. */
    public long revision() {
        return revision;
    }

    /** The next change set; empty if none comes in time, or the feed is closed. An attempt to connect can take longer. */
    public Optional<ChangeNotice> poll(Duration wait) {
        long deadline =
                System.nanoTime() + Collections.min(List.of(wait, FOR_EVER)).toNanos();
        try {
            while (true) {
                synchronized (lock) {
                    if (closed) {
                        return Optional.empty();
                    }
                    if (link != null && !link.waiting.isEmpty()) {
                        return Optional.of(take(link));
                    }
                    if (link != null && link.end != null) {
                        drop(link, link.end);
                    }
                    long now = System.nanoTime();
                    if (link != null || reconnectNanos - now > 0) {
                        if (deadline - now <= 0) {
                            return Optional.empty();
                        }
                        TimeUnit.NANOSECONDS.timedWait(
                                lock, link != null ? deadline - now : Math.min(deadline - now, reconnectNanos - now));
                        continue;
                    }
                }
                reconnect();
            }
        } catch (InterruptedException interrupted) {
            throw VoxelyardException.interrupted(interrupted);
        }
    }

    /** Waits for each change set, and ends when the feed is closed. */
    @Override
    public Iterator<ChangeNotice> iterator() {
        return new Iterator<>() {
            private Optional<ChangeNotice> next = Optional.empty();

            @Override
            public boolean hasNext() {
                next = next.or(() -> poll(FOR_EVER));
                return next.isPresent();
            }

            @Override
            public ChangeNotice next() {
                if (!hasNext()) {
                    throw new NoSuchElementException("The feed is closed.");
                }
                ChangeNotice notice = next.orElseThrow();
                next = Optional.empty();
                return notice;
            }
        };
    }

    @Override
    public void close() {
        Link last;
        synchronized (lock) {
            closed = true;
            last = link;
            lock.notifyAll();
        }
        if (last != null) {
            last.hangUp();
        }
    }

    private ChangeNotice take(Link from) {
        ChangeNotice notice = from.waiting.remove();
        from.proven = true;
        revision = notice.revision();
        lock.notifyAll();
        return notice;
    }

    /** A connection that ends at once, again and again, counts as one failure that lasts. */
    private void drop(Link ended, ConnectionException cause) {
        link = null;
        RetryPolicy policy = routes.transport().retries();
        if (ended.proven
                || System.nanoTime() - ended.startNanos > policy.longestPause().toNanos()) {
            backoff = new Backoff(policy);
        }
        pauseAfter(cause);
    }

    private void reconnect() {
        try {
            // Revisions start anew in a new world of the same name, so its changes would pass for the next ones.
            if (!routes.transport()
                    .sendOnce(routes.query(""))
                    .as(WorldInfo.class)
                    .created()
                    .equals(worldCreated)) {
                throw new VoxelyardException("The world was deleted, and another has taken its name.", null);
            }
            connect(revision);
        } catch (VoxelyardException failure) {
            pauseAfter(failure);
        }
    }

    private void pauseAfter(VoxelyardException failure) {
        try {
            reconnectNanos = System.nanoTime() + backoff.after(failure).toNanos();
        } catch (VoxelyardException givenUp) {
            backoff = new Backoff(routes.transport().retries());
            throw givenUp;
        }
    }

    /** Gives the revision after which the notifications start. */
    private long connect(@Nullable Long since) {
        Link fresh = new Link();
        WorldSocket socket = WorldSocket.open(routes, fresh);
        fresh.socket = socket;
        boolean kept = false;
        try {
            JsonNode subscribed =
                    WorldSocket.await(socket.call("subscribe", new Subscribe(box.min(), box.max(), since)));
            synchronized (lock) {
                kept = !closed;
                link = fresh;
            }
            return since == null ? subscribed.path("revision").asLong() : since;
        } finally {
            if (!kept) {
                fresh.hangUp();
            }
        }
    }

    record Subscribe(Pos from, Pos to, @Nullable Long since) {}

    /** One connection. Its fields are guarded by the feed's lock. */
    private final class Link implements SocketListener {
        final Queue<ChangeNotice> waiting = new ArrayDeque<>();
        final long startNanos = System.nanoTime();
        volatile @Nullable WorldSocket socket;

        @Nullable
        ConnectionException end;

        boolean proven;

        /** Holds the socket up while the reader is behind. The service then serves it from the journal. */
        @Override
        public void onNotification(String method, JsonNode params) {
            if (!method.equals("blocks.changed")) {
                return;
            }
            ChangeNotice notice = ClientJson.read(params, ChangeNotice.class);
            synchronized (lock) {
                try {
                    while (waiting.size() >= MOST_WAITING && end == null) {
                        lock.wait();
                    }
                } catch (InterruptedException interrupted) {
                    throw VoxelyardException.interrupted(interrupted);
                }
                if (end == null) {
                    waiting.add(notice);
                    lock.notifyAll();
                }
            }
        }

        @Override
        public void onClosed(int code, String reason) {
            synchronized (lock) {
                end = ConnectionException.ofClose(code, reason);
                lock.notifyAll();
            }
        }

        void hangUp() {
            Objects.requireNonNull(socket).close();
        }
    }
}
