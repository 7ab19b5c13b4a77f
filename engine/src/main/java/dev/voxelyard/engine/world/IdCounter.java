package dev.voxelyard.engine.world;

import dev.voxelyard.engine.change.Blob;
import dev.voxelyard.engine.change.RecordKey;
import java.nio.ByteBuffer;

/**
 * Gives out ids, from 1, and none twice. A record holds a bound on the ids given so far, and a world that opens goes on
 * from there. The bound is raised in steps, so that taking an id seldom makes a change set.
 */
public final class IdCounter {
    private static final byte VERSION = 1;

    private final Records records;
    private final RecordKey key;
    private final int step;
    private long next;

    public IdCounter(Records records, String name, int step) {
        this.records = records;
        this.key = new RecordKey("counter", name);
        this.step = step;
    }

    public long take() {
        Blob stored = records.get(key);
        long bound = stored == null ? 1 : ByteBuffer.wrap(stored.toBytes()).getLong(1);
        if (next == 0) {
            next = bound;
        }
        if (next >= bound) {
            storeBound(next + step);
        }
        return next++;
    }

    /** A world that opens after this gives out ids from {@code bound} on. */
    public void storeBound(long bound) {
        records.put(
                key,
                new Blob(ByteBuffer.allocate(1 + Long.BYTES)
                        .put(VERSION)
                        .putLong(bound)
                        .array()));
    }
}
