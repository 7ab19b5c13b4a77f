package dev.voxelyard.service.host;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;

/** Which worlds this process should run. It only spares contention: safety rests on the owner epoch and the lease. */
public interface WorldPlacement {
    /** A single replica runs them all. */
    WorldPlacement ALONE = new WorldPlacement() {
        @Override
        public boolean isHere(String world) {
            return true;
        }

        @Override
        public boolean settlesHere(String world, Duration patience) {
            return true;
        }

        @Override
        public CompletableFuture<?> checkpointAtOwner(String world) {
            return CompletableFuture.completedFuture(true);
        }
    };

    /** Whether the world may open here now. It never blocks. */
    boolean isHere(String world);

    /** Has the world placed if it is not, and tells whether that is here. False if it takes longer than given. */
    boolean settlesHere(String world, Duration patience);

    /** Has another replica take a checkpoint, if it has the world open. */
    CompletableFuture<?> checkpointAtOwner(String world);
}
