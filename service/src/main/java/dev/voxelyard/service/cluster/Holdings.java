package dev.voxelyard.service.cluster;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/** The shards that this replica holds, with the calls under way in each. A world's name decides its shard. */
final class Holdings {
    /** Replicas of all releases must agree on this, and on {@link #shardOf}. */
    static final int SHARDS = 256;

    private final AtomicReferenceArray<@Nullable Holding> held = new AtomicReferenceArray<>(SHARDS);

    static int shardOf(String world) {
        return Math.floorMod(world.hashCode(), SHARDS);
    }

    Holding take(int shard) {
        Holding holding = new Holding(shard);
        held.set(shard, holding);
        return holding;
    }

    /** Null if the shard is not held. */
    @Nullable
    Holding of(int shard) {
        return held.get(shard);
    }

    /** One spell of holding a shard. */
    final class Holding {
        private final int shard;
        private final CompletableFuture<@Nullable Void> drained = new CompletableFuture<>();
        private int calls;
        private boolean draining;

        private Holding(int shard) {
            this.shard = shard;
        }

        /** If this is true, {@link #exit} must follow. */
        synchronized boolean enter() {
            if (!draining) {
                calls++;
            }
            return !draining;
        }

        synchronized void exit() {
            calls--;
            review();
        }

        /** Lets no more calls in, waits a while for those under way, and gives the shard up. */
        void giveUp(Duration patience) {
            synchronized (this) {
                draining = true;
                review();
            }
            drained.completeOnTimeout(null, patience.toMillis(), TimeUnit.MILLISECONDS)
                    .join();
            held.compareAndSet(shard, this, null);
        }

        private void review() {
            if (draining && calls == 0) {
                drained.complete(null);
            }
        }
    }
}
