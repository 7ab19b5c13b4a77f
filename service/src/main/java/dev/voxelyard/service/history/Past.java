package dev.voxelyard.service.history;

import dev.voxelyard.engine.history.PastArea;
import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.store.WorldStore;
import dev.voxelyard.persistence.history.HistoryFilter;
import dev.voxelyard.persistence.history.HistoryStore;
import dev.voxelyard.service.api.Revisions;
import dev.voxelyard.service.host.Operation;
import dev.voxelyard.service.host.Outcome;
import dev.voxelyard.service.host.WorldHost;
import dev.voxelyard.service.worlds.WorldCall;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.concurrent.CompletableFuture;
import org.springframework.stereotype.Component;

/** Reads a box as it was at a revision: it copies the present, and takes back the change sets since. */
@Component
public final class Past {
    private final HistoryStore history;
    private final JournalWork work;

    Past(HistoryStore history, JournalWork work) {
        this.history = history;
        this.work = work;
    }

    /** Gives the box's columns, of which only the cells in the box are sure to be right. */
    public CompletableFuture<Outcome<PastArea>> read(WorldCall call, CellBox box, long at) {
        LongSet columns = Operation.columnsOf(box);
        return call.run(columns, world -> new PastArea(world, columns))
                .thenApplyAsync(present -> windBack(call.host(), present, box, at), work.of(call));
    }

    private Outcome<PastArea> windBack(WorldHost host, Outcome<PastArea> present, CellBox box, long at) {
        Revisions.requireReached("at", at, present.revision());
        requireKept(host, at);
        HistoryFilter since = new HistoryFilter(host.stored().id(), at, present.revision(), null, box);
        history.forEach(since, box, present.value()::stepBack);
        requireKept(host, at);
        return new Outcome<>(present.value(), at, null, present.blocks());
    }

    private static void requireKept(WorldHost host, long at) {
        WorldStore.Kept kept = host.store().kept();
        if (at < kept.since()) {
            throw Revisions.gone("The history no longer reaches back to revision " + at, kept);
        }
    }
}
