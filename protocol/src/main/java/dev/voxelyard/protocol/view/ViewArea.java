package dev.voxelyard.protocol.view;

import dev.voxelyard.engine.space.ColumnKey;
import it.unimi.dsi.fastutil.longs.LongArrayList;

/** The columns around a centre that a view shows: a disc of {@code radius} columns. */
public record ViewArea(int cx, int cz, int radius) {
    public ViewArea {
        if (radius < 0 || radius > 0xFFFF) {
            throw new IllegalArgumentException("A view's radius runs from 0 to 65535, and is not " + radius);
        }
    }

    /** Whether a column, by its {@link ColumnKey}, is in the view. */
    public boolean contains(long key) {
        return isWithin(key, radius);
    }

    /** Whether a client that holds a column keeps it: it does until the column is one step further out. */
    public boolean keeps(long key) {
        return isWithin(key, radius + 1L);
    }

    /** The keys of the view's columns, the nearest first. */
    public LongArrayList columns() {
        LongArrayList keys = new LongArrayList();
        for (int dz = -radius; dz <= radius; dz++) {
            for (int dx = -radius; dx <= radius; dx++) {
                long key = ColumnKey.of(cx + dx, cz + dz);
                if (contains(key)) {
                    keys.add(key);
                }
            }
        }
        keys.sort((long a, long b) -> Long.compare(distanceSquared(a), distanceSquared(b)));
        return keys;
    }

    public long distanceSquared(long key) {
        long dx = (long) ColumnKey.x(key) - cx;
        long dz = (long) ColumnKey.z(key) - cz;
        return dx * dx + dz * dz;
    }

    private boolean isWithin(long key, long reach) {
        return distanceSquared(key) <= reach * reach + reach;
    }
}
