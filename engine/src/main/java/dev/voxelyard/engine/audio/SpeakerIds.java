package dev.voxelyard.engine.audio;

import dev.voxelyard.engine.change.Blob;
import dev.voxelyard.engine.change.RecordKey;
import dev.voxelyard.engine.world.Records;
import java.nio.ByteBuffer;

/**
 * Gives out speaker ids, from 1, and none twice. A record holds a bound on the ids given so far, and a world that opens
 * goes on from there. The bound is raised in long steps, so that sounds almost never make a change set.
 */
final class SpeakerIds {
    private static final RecordKey BOUND = new RecordKey("counter", "speaker");
    private static final byte VERSION = 1;
    private static final int STEP = 100_000;

    private final Records records;
    private long next;

    SpeakerIds(Records records) {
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
