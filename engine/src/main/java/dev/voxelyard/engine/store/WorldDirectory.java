package dev.voxelyard.engine.store;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** The list of all worlds. */
public interface WorldDirectory {
    /** Adds a world; empty if the name is taken. */
    Optional<StoredWorld> create(WorldSettings settings);

    Optional<StoredWorld> find(String name);

    /** Up to {@code limit} worlds whose names come after {@code afterName}, in the order of their names' bytes. */
    List<StoredWorld> list(String afterName, int limit);

    /** Stores the settings that can change: visibility, pause, packs and kept boxes. Empty if the world is gone. */
    Optional<StoredWorld> update(long id, WorldSettings settings);

    /** Removes a world with all that it stored, which fences its owner. False if it was gone. */
    boolean delete(long id);

    /**
     * Makes {@code owner} the world's owner under a new epoch. The same owner may take over from itself at once.
     *
     * @param owner names this process, for as long as it runs
     * @param lease how long each commit keeps others out
     * @throws StoreException.LeaseHeld while another owner's lease lasts
     * @throws StoreException.Fenced if the world is gone
     */
    WorldStore acquire(long id, UUID owner, Duration lease);
}
