package dev.voxelyard.scripting.voxelcore.runtime;

import dev.voxelyard.engine.change.ChangeSet;
import dev.voxelyard.engine.grid.Column;
import it.unimi.dsi.fastutil.longs.LongSet;

/**
 * A part of the scripting that follows a world's life. Its constructor installs its globals. Hooks come on the world's
 * writer, in the order that the extensions were added, and mean what those of {@link Behaviour} do. An extension that
 * also implements {@link BlockEvents} hears those too.
 *
 * <p>A change of packs makes new extensions, and loads their scripts before the old ones close.
 */
public interface Extension {
    /** Runs the packs' scripts of its kind, after {@code on_scripts_loading} and before {@code on_content_loaded}. */
    default void loadScripts() {}

    default void opened(boolean isNew) {}

    default void blocksAdded() {}

    /** Is called for each phase of each tick. */
    default void tick(TickPhase phase, LongSet activeColumns) {}

    default void columnActivated(Column column, boolean wasStored) {}

    /** Also comes for each active column before {@link #closing}. */
    default void columnDeactivated(Column column) {}

    /** A change set was sealed. It must not write. */
    default void changed(ChangeSet changes) {}

    /** An operation is over, and its writes were kept or undone. It must not write. */
    default void operationEnded(boolean kept) {}

    default void saving() {}

    default void closing() {}

    /** An estimate of the heap that it holds outside Lua. */
    default long heapBytes() {
        return 0;
    }

    /** Ends what it runs in a Lua state of its own. Any thread may call it. */
    default void interrupt() {}
}
