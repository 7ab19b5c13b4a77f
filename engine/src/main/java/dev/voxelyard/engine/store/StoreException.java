package dev.voxelyard.engine.store;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** A call to the store failed. */
public abstract sealed class StoreException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private StoreException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }

    /** The database did not answer, or refused. A write that ends so may or may not have been committed. */
    public static final class Unavailable extends StoreException {
        private static final long serialVersionUID = 1L;

        public Unavailable(String message, @Nullable Throwable cause) {
            super(message, cause);
        }
    }

    /** The world has a newer owner, or was deleted. Nothing was written. */
    public static final class Fenced extends StoreException {
        private static final long serialVersionUID = 1L;

        public Fenced(String message) {
            super(message, null);
        }
    }

    /** Another process owns the world, and its lease has not run out. */
    public static final class LeaseHeld extends StoreException {
        private static final long serialVersionUID = 1L;

        private final Duration remaining;

        public LeaseHeld(Duration remaining) {
            super("Another process holds the world's lease for " + remaining.toMillis() + " ms more", null);
            this.remaining = remaining;
        }

        public Duration remaining() {
            return remaining;
        }
    }

    /** A stored blob fails its checksum, or has a format version that this release does not know. */
    public static final class Damaged extends StoreException {
        private static final long serialVersionUID = 1L;

        public Damaged(String message, @Nullable Throwable cause) {
            super(message, cause);
        }
    }
}
