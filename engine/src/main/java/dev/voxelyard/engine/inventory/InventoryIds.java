package dev.voxelyard.engine.inventory;

import dev.voxelyard.engine.change.Blob;
import dev.voxelyard.engine.change.RecordKey;
import dev.voxelyard.engine.world.Records;
import java.nio.ByteBuffer;

/**
 * Gives out inventory ids, from 1, and none twice. A record holds a bound on the ids given so far. It is raised in
 * steps, so that a script's short-lived inventories seldom make a change set.
 */
final class InventoryIds {
    private static final RecordKey BOUND = new RecordKey("counter", "inventory");
    private static final byte VERSION = 1;
    private static final int STEP = 1024;

    private final Records records;
    private long next;

    InventoryIds(Records records) {
        this.records = records;
    }

    long take() {
        Blob stored = records.get(BOUND);
        long bound = stored == null ? 1 : ByteBuffer.wrap(stored.toBytes()).getLong(1);
        if (next == 0) {
            next = bound;
        }
        if (next >= bound) {
            records.put(
                    BOUND,
                    new Blob(ByteBuffer.allocate(1 + Long.BYTES)
                            .put(VERSION)
                            .putLong(next + STEP)
                            .array()));
        }
        return next++;
    }
}
