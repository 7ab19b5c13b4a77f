package dev.voxelyard.engine.world;

import dev.voxelyard.engine.change.RecordKey;

/** An operation needs a record whose stored form could not be read. */
public final class DamagedRecordException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    DamagedRecordException(RecordKey key) {
        super("The stored " + key.kind() + " '" + key.name() + "' is damaged");
    }
}
