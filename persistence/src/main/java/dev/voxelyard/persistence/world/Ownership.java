package dev.voxelyard.persistence.world;

import dev.voxelyard.engine.store.StoreException;
import dev.voxelyard.persistence.Sql;
import java.time.Duration;
import java.util.Optional;
import java.util.UUID;

/**
 * One epoch of a world's ownership.
 *
 * <p>Every write takes the lock on the world's row in {@code world_state}, checks the epoch under it, and holds it
 * until it has committed. {@link #take} needs the same lock. So a write that is still in flight, even on a connection
 * that its sender has given up, either ends before the next owner looks, or finds a newer epoch and does nothing.
 */
record Ownership(long world, long epoch, Duration lease) {
    /** Starts a new epoch. The row stays locked until the caller's transaction ends. */
    static Ownership take(Sql sql, long world, UUID owner, Duration lease) {
        if (!sql.exists("SELECT 1 FROM world_state WHERE world_id = ? FOR UPDATE", world)) {
            throw new StoreException.Fenced("World " + world + " was deleted");
        }
        // A statement of its own, so that the clock is read after any wait for the lock.
        Optional<Long> heldMillis = sql.first("""
                SELECT ceil(1000 * extract(epoch FROM lease_until - statement_timestamp()))::bigint FROM world_state
                WHERE world_id = ? AND owner <> ? AND lease_until > statement_timestamp()
                """, row -> row.getLong(1), world, owner);
        if (heldMillis.isPresent()) {
            throw new StoreException.LeaseHeld(Duration.ofMillis(heldMillis.get()));
        }
        long epoch = sql.first("""
                        UPDATE world_state
                        SET epoch = epoch + 1, owner = ?, lease_until = clock_timestamp() + ? * interval '1 millisecond'
                        WHERE world_id = ? RETURNING epoch
                        """, row -> row.getLong(1), owner, lease.toMillis(), world)
                .orElseThrow();
        return new Ownership(world, epoch, lease);
    }

    /** Locks the world's row for the caller's transaction, or throws {@link StoreException.Fenced}. */
    void lock(Sql sql) {
        if (!sql.exists("SELECT 1 FROM world_state WHERE world_id = ? AND epoch = ? FOR UPDATE", world, epoch)) {
            throw fenced();
        }
    }

    /** Says why a write's check of the epoch and the revisions matched no row. */
    RuntimeException refusal(Sql sql, String write) {
        return sql.<RuntimeException>first(
                        "SELECT revision, checkpoint_revision FROM world_state WHERE world_id = ? AND epoch = ?",
                        row -> new IllegalStateException(
                                write + " does not fit world " + world + ", whose journal ends at " + row.getLong(1)
                                        + " and whose checkpoint is at " + row.getLong(2)),
                        world,
                        epoch)
                .orElseGet(this::fenced);
    }

    /** Ends the epoch, unless a newer one has. */
    int release(Sql sql) {
        return sql.update(
                "UPDATE world_state SET epoch = epoch + 1, owner = NULL, lease_until = 'epoch' WHERE world_id = ? AND epoch = ?",
                world,
                epoch);
    }

    private StoreException.Fenced fenced() {
        return new StoreException.Fenced(
                "World " + world + " has a newer owner than epoch " + epoch + ", or was deleted");
    }
}
