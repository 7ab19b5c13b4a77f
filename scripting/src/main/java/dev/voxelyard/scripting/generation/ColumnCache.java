package dev.voxelyard.scripting.generation;

import dev.voxelyard.engine.space.ColumnKey;
import it.unimi.dsi.fastutil.longs.Long2ObjectLinkedOpenHashMap;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** What was last worked out for some columns, within a size. Two threads may both work out a value; they get equal ones. */
final class ColumnCache<T> {
    private final long maxBytes;
    private final ToLongFunction<T> sizeOf;
    private final Maker<T> maker;
    private final Long2ObjectLinkedOpenHashMap<T> oldestFirst = new Long2ObjectLinkedOpenHashMap<>();
    private long bytes;

    /** Works out a column's value. */
    interface Maker<T> {
        T make(int cx, int cz);
    }

    ColumnCache(long maxBytes, ToLongFunction<T> sizeOf, Maker<T> maker) {
        this.maxBytes = maxBytes;
        this.sizeOf = sizeOf;
        this.maker = maker;
    }

    T get(int cx, int cz) {
        long key = ColumnKey.of(cx, cz);
        T value = find(key);
        if (value == null) {
            value = maker.make(cx, cz);
            keep(key, value);
        }
        return value;
    }

    synchronized long bytes() {
        return bytes;
    }

    private synchronized @Nullable T find(long key) {
        return oldestFirst.getAndMoveToLast(key);
    }

    private synchronized void keep(long key, T value) {
        if (!oldestFirst.containsKey(key)) {
            oldestFirst.put(key, value);
            bytes += sizeOf.applyAsLong(value);
        }
        while (bytes > maxBytes) {
            bytes -= sizeOf.applyAsLong(oldestFirst.removeFirst());
        }
    }
}
