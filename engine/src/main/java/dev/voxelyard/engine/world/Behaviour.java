package dev.voxelyard.engine.world;

import dev.voxelyard.engine.change.ChangeSet;
import dev.voxelyard.engine.grid.Column;
import it.unimi.dsi.fastutil.longs.LongSet;

/**
 * The port to a world's scripts: block events, and the world's life. Every call but {@link #interrupt} comes on the
 * world's writer, and what it writes lands in a change set like any other edit. A failing handler is the
 * implementation's to log; it does not throw.
 */
public interface Behaviour extends BlockEvents {
    int TICKS_PER_SECOND = 20;

    /** A world without scripts. */
    Behaviour NONE = new Behaviour() {};

    /** The world starts to run, or runs on after its packs changed. */
    default void opened(boolean isNew) {}

    /** The world's table has gained blocks, and perhaps their items. None has a script, and no handler runs. */
    default void blocksAdded() {}

    /** Whether {@link #tick} has anything to do. A world that has not is not woken for it. */
    default boolean ticks() {
        return false;
    }

    /** One tick. The set is live and read-only, and its columns are loaded. */
    default void tick(LongSet activeColumns) {}

    /** A column starts to tick. */
    default void columnActivated(Column column, boolean wasStored) {}

    /** A column stops ticking; it is still loaded. */
    default void columnDeactivated(Column column) {}

    /** A change set was sealed. This is for bookkeeping only: it must not write. */
    default void changed(ChangeSet changes) {}

    /** An operation is over, and its writes were kept or else undone. This too must not write. */
    default void operationEnded(boolean kept) {}

    /** A checkpoint is about to be taken. */
    default void saving() {}

    /** The world stops, or its packs are about to change. It follows {@link #saving}. */
    default void closing() {}

    /** An estimate of the heap that the scripts hold. */
    default long heapBytes() {
        return 0;
    }

    /** Ends the handler that is running, and refuses all later ones. Any thread may call it. */
    default void interrupt() {}
}
