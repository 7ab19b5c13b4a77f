package dev.voxelyard.protocol.client;

import dev.voxelyard.protocol.api.BlockEdit;
import dev.voxelyard.protocol.api.WriteResult;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.UUID;

/**
 * Gathers edits, and sends a batch whenever it has enough, and the rest at {@link #close}. Each batch is one revision:
 * if one fails, those before it stay. It is for one thread.
 *
 * <p>With an idempotency key of the caller's, the batches get that key and their number. So a job that makes the same
 * edits can be run again after a crash, and applies only what is missing.
 */
public final class EditBatcher implements AutoCloseable {
    private final Routes routes;
    private final int editsInABatch;
    private final String key;
    private final List<BlockEdit> waiting = new ArrayList<>();
    private long batches;
    private long applied;
    private long changed;
    private long revision = -1;
    private boolean failed;

    EditBatcher(Routes routes, int editsInABatch) {
        if (editsInABatch < 1) {
            throw new IllegalArgumentException("A batch needs at least one edit, not " + editsInABatch + ".");
        }
        this.routes = routes;
        this.editsInABatch = editsInABatch;
        this.key = Objects.requireNonNullElseGet(
                routes.key(), () -> UUID.randomUUID().toString());
    }

    public void add(BlockEdit edit) {
        if (failed) {
            throw new IllegalStateException("A batch has failed. Repeat it with flush(), or take a new batcher.");
        }
        waiting.add(edit);
        if (waiting.size() >= editsInABatch) {
            flush();
        }
    }

    /** Sends what is waiting. After a failure, it repeats that batch under the same key. */
    public void flush() {
        if (waiting.isEmpty()) {
            return;
        }
        failed = true;
        WriteResult result = new BlocksClient(routes.withKey(key + "/" + batches)).apply(waiting);
        failed = false;
        batches++;
        applied += waiting.size();
        changed += result.changed();
        revision = result.revision();
        waiting.clear();
    }

    /** How many edits are committed. */
    public long applied() {
        return applied;
    }

    /** How many cells those changed. */
    public long changed() {
        return changed;
    }

    /** The world's revision after the last batch; -1 before the first. */
    public long revision() {
        return revision;
    }

    /** Sends what is waiting, unless it has just failed. */
    @Override
    public void close() {
        if (!failed) {
            flush();
        }
    }
}
