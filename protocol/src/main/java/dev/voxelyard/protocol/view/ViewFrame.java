package dev.voxelyard.protocol.view;

import dev.voxelyard.engine.space.Height;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.terrain.Climate;
import java.util.List;

/** One binary message of the view stream, decoded. */
public sealed interface ViewFrame {
    /** The version of the stream that this package speaks. */
    int VERSION = 1;

    /**
     * What a client must know of the world before its cells.
     *
     * @param reset whether the server has forgotten what the client holds
     * @param assets the hash of the world's baked models and atlas
     */
    record Header(boolean reset, Height height, Pos spawn, String assets) implements ViewFrame {}

    /** A whole column, with its sections from {@code minSection} up. */
    record FullColumn(int cx, int cz, Climate climate, int minSection, List<LitSection> sections)
            implements ViewFrame {}

    /** Changes to columns that the client holds, to be applied in order. */
    record Update(long revision, List<SectionUpdate> entries) implements ViewFrame {
        /** A frame holds no more, which bounds what it can inflate to. */
        public static final int MAX_ENTRIES = 1024;
    }

    /** Columns that get no more updates, each as a {@link ColumnKey}. */
    record Unload(List<Long> columns) implements ViewFrame {}

    /** Every column of a view has been sent. */
    record Complete(ViewArea area) implements ViewFrame {}

    /** Entities that appeared, changed or vanished, as of a moment on the world's monotonic clock. */
    record EntityChanges(long millis, List<EntityUpdate> entries) implements ViewFrame {}

    /** A frame that a later server added. It is passed over, and still acknowledged. */
    record Unknown(int type) implements ViewFrame {}
}
