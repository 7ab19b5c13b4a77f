package dev.voxelyard.service.host;

import dev.voxelyard.content.LoadedContent;
import dev.voxelyard.engine.store.StoredWorld;
import dev.voxelyard.engine.world.Behaviour;
import dev.voxelyard.engine.world.World;
import java.util.function.LongPredicate;

/** Starts a world's scripts. */
public interface BehaviourFactory {
    /**
     * Loads the scripts of some packs for a world whose block table is already theirs. It runs on the world's writer,
     * and what the scripts write as they load lands in a change set.
     *
     * @param strict whether a script that fails to load throws, so that the world can stay on the packs that it has;
     *     otherwise the failure is only logged
     * @param room says whether the scripts may grow to that many bytes, and charges them if so
     */
    Behaviour create(World world, StoredWorld stored, LoadedContent packs, boolean strict, LongPredicate room);

    /** A world stays on the packs that it runs, because their new versions fail to load. */
    default void packsRefused(StoredWorld world, String reason) {}
}
