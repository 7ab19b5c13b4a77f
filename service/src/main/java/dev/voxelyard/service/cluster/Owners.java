package dev.voxelyard.service.cluster;

import dev.voxelyard.service.host.WorldPlacement;
import dev.voxelyard.service.settings.Endpoint;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** Knows which replica holds a shard. It asks Pekko, and keeps each answer until that proves wrong or a member changes. */
final class Owners implements WorldPlacement {
    /** How long a look waits for its answer, and how often the question is repeated. */
    private static final Duration ROUND = Duration.ofMillis(250);

    /** Spares a replica that is handing a shard over from being asked in a tight loop. */
    private static final Duration AFTER_A_MISS = Duration.ofMillis(50);

    private final Holdings holdings;
    private final Endpoint self;
    private final Map<Integer, Question> questions = new ConcurrentHashMap<>();
    private volatile @Nullable Node node;
    private volatile boolean isStopping;

    Owners(Holdings holdings, Endpoint self) {
        this.holdings = holdings;
        this.self = self;
    }

    @Override
    public boolean isHere(String world) {
        return holding(Holdings.shardOf(world)) != null;
    }

    @Override
    public boolean settlesHere(String world, Duration patience) {
        int shard = Holdings.shardOf(world);
        long deadline = System.nanoTime() + patience.toNanos();
        try {
            while (!isHere(world)) {
                if (deadline - System.nanoTime() < 0 || elsewhere(shard) != null) {
                    return false;
                }
            }
            return true;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    @Override
    public CompletableFuture<?> checkpointAtOwner(String world) {
        Node current = node;
        return !isMember() || current == null || isHere(world)
                ? CompletableFuture.completedFuture(true)
                : current.checkpoint(world);
    }

    /** Null unless this replica holds the shard, and has no reason to doubt that. */
    Holdings.@Nullable Holding holding(int shard) {
        Holdings.Holding holding = holdings.of(shard);
        Node current = node;
        return holding != null && current != null && current.isInTouch() ? holding : null;
    }

    /** The other replica that holds a shard. Null, after a short wait, if that is unknown or the shard is here. */
    @Nullable
    Replica elsewhere(int shard) throws InterruptedException {
        Question question = questions.computeIfAbsent(shard, Question::new);
        Replica owner = question.await();
        if (owner == null || !owner.member().equals(self)) {
            return owner;
        }
        if (!questions.remove(shard, question) || holding(shard) == null) {
            Thread.sleep(AFTER_A_MISS.toMillis());
        }
        return null;
    }

    /** Forgets an answer that has proved wrong, and waits a moment. */
    void missed(int shard, Replica asked) throws InterruptedException {
        questions.computeIfPresent(
                shard, (unused, question) -> asked.equals(question.answer.getNow(null)) ? null : question);
        Thread.sleep(AFTER_A_MISS.toMillis());
    }

    void forgetAll() {
        questions.clear();
    }

    boolean isMember() {
        Node current = node;
        return current != null && current.isUp();
    }

    List<Node.Peer> members() {
        Node current = node;
        return current == null || current.isEnding() ? List.of() : current.members();
    }

    /** Whether this replica is on its way out, and should not be kept waiting. */
    boolean isStopping() {
        return isStopping;
    }

    void stopping() {
        isStopping = true;
    }

    /** Null before the first life. */
    @Nullable
    Node node() {
        return node;
    }

    void askThrough(Node next) {
        node = next;
        forgetAll();
    }

    /** All callers for one shard share it. */
    private final class Question {
        private final int shard;
        private final CompletableFuture<Replica> answer = new CompletableFuture<>();
        private final AtomicLong due = new AtomicLong(System.nanoTime());

        Question(int shard) {
            this.shard = shard;
        }

        @Nullable
        Replica await() throws InterruptedException {
            if (!answer.isDone()) {
                askIfDue();
            }
            try {
                return answer.get(ROUND.toMillis(), TimeUnit.MILLISECONDS);
            } catch (TimeoutException | ExecutionException unanswered) {
                return null;
            }
        }

        private void askIfDue() {
            Node current = node;
            long now = System.nanoTime();
            long next = due.get();
            if (current != null
                    && !current.isEnding()
                    && now - next >= 0
                    && due.compareAndSet(next, now + ROUND.toNanos() / 2)) {
                current.locate(shard).thenAccept(answer::complete);
            }
        }
    }
}
