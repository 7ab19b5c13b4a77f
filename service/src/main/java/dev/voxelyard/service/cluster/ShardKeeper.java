package dev.voxelyard.service.cluster;

import dev.voxelyard.service.host.WorldHost;
import dev.voxelyard.service.host.Worlds;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import org.apache.pekko.actor.AbstractActor;
import org.apache.pekko.actor.ActorRef;
import org.apache.pekko.actor.PoisonPill;
import org.apache.pekko.cluster.sharding.ShardRegion;
import org.jspecify.annotations.Nullable;

/**
 * The one entity of a shard. While it lives, its replica holds the shard's worlds. It opens none itself, so no world
 * can make it fail. To its shard's number it answers with its {@link Replica}, and to a world's name with a checkpoint.
 */
final class ShardKeeper extends AbstractActor {
    /** New calls wait while the old ones end, so this is short. */
    private static final Duration DRAIN = Duration.ofSeconds(2);

    private final int shard = Integer.parseInt(getSelf().path().name());
    private final String answer;
    private final Holdings.Holding holding;
    private final Worlds worlds;
    private final Executor background;
    private boolean handedOver;

    ShardKeeper(Replica self, Holdings holdings, Worlds worlds, Executor background) {
        this.answer = self.encode();
        this.holding = holdings.take(shard);
        this.worlds = worlds;
        this.background = background;
    }

    @Override
    public Receive createReceive() {
        return receiveBuilder()
                .match(Integer.class, asked -> getSender().tell(answer, getSelf()))
                .match(String.class, world -> checkpoint(world, getSender()))
                .matchEquals(Order.HAND_OVER, order -> handOver(DRAIN))
                .build();
    }

    /** A replica that was downed gets no order. */
    @Override
    public void postStop() {
        if (!handedOver) {
            handOver(Duration.ZERO);
        }
    }

    private void checkpoint(String world, ActorRef asker) {
        WorldHost host = worlds.ifOpen(world);
        CompletableFuture<?> saved = host == null ? CompletableFuture.completedFuture(true) : host.checkpoint();
        var unused = saved.whenComplete((done, problem) -> asker.tell(problem == null, ActorRef.noSender()));
    }

    /** Pekko starts the shard elsewhere once this actor has stopped, by when the leases have been released. */
    private void handOver(Duration drain) {
        handedOver = true;
        ActorRef self = getSelf();
        background.execute(() -> {
            try {
                holding.giveUp(drain);
                worlds.handOver(world -> Holdings.shardOf(world) == shard);
            } finally {
                self.tell(PoisonPill.getInstance(), ActorRef.noSender());
            }
        });
    }

    /** It stays within the process, and so needs no serializer. */
    enum Order {
        HAND_OVER
    }

    /** A shard and its entity have the same id: the shard's number. */
    static final class Addressing implements ShardRegion.MessageExtractor {
        @Override
        public @Nullable String entityId(Object message) {
            if (message instanceof String world) {
                return Integer.toString(Holdings.shardOf(world));
            }
            return message instanceof Integer ? message.toString() : null;
        }

        @Override
        public Object entityMessage(Object message) {
            return message;
        }

        @Override
        public @Nullable String shardId(Object message) {
            return entityId(message);
        }
    }
}
