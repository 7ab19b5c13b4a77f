package dev.voxelyard.service.host;

import it.unimi.dsi.fastutil.longs.LongSet;

/** Keeps an area of a world loaded and ticking until it is closed. Any thread may call it. */
public interface Hold extends AutoCloseable {
    /**
     * Holds these columns, and no longer the earlier ones. They load in the background, in the set's order, together
     * with the ring of columns around them; a load that fails is tried again.
     */
    void moveTo(LongSet columns);

    @Override
    void close();
}
