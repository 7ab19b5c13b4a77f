package dev.voxelyard.service.view;

import dev.voxelyard.engine.change.ChangeSet;
import dev.voxelyard.engine.grid.Column;
import dev.voxelyard.service.api.ApiException;
import dev.voxelyard.service.host.MemoryBudget;
import dev.voxelyard.service.host.WorldHost;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongIterator;
import it.unimi.dsi.fastutil.longs.LongLinkedOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.List;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Fetches snapshots for a scene, a little ahead of what each viewer has been sent. So a client that stops reading stops
 * causing loads, and one that flies off leaves little behind. It belongs to the scene's executor.
 */
final class ColumnLoader {
    static final int BATCH_COLUMNS = 16;

    private static final Logger LOG = LoggerFactory.getLogger(ColumnLoader.class);
    private static final int LOOKAHEAD_COLUMNS = 64;
    private static final int BATCHES_AT_ONCE = 3;
    private static final long FIRST_PAUSE_MILLIS = 200;
    private static final long LONGEST_PAUSE_MILLIS = 3_200;

    private final WorldHost host;
    private final Inbox inbox;
    private final MemoryBudget budget;
    private final ScheduledExecutorService timer;
    private final Runnable wake;
    private final LongSet loading = new LongOpenHashSet();

    ColumnLoader(WorldHost host, Inbox inbox, MemoryBudget budget, ScheduledExecutorService timer, Runnable wake) {
        this.host = host;
        this.inbox = inbox;
        this.budget = budget;
        this.timer = timer;
        this.wake = wake;
    }

    /** Starts the loads that a viewer's next columns wait for. */
    void request(Viewer viewer, SceneColumns columns) {
        Turn turn = viewer.turn;
        while (!turn.paused && turn.batches < BATCHES_AT_ONCE) {
            LongSet batch = nextBatch(viewer, columns);
            if (batch.isEmpty()) {
                return;
            }
            // The end of the budget is left to reads and edits, so that viewers cannot crowd them out.
            if (budget.isNearlySpent()) {
                pause(turn);
                return;
            }
            turn.batches++;
            loading.addAll(batch);
            var unused = host.snapshot(viewer.client.origin(), batch)
                    .whenComplete((outcome, problem) -> inbox.arrived(
                            problem == null
                                    ? new Inbox.Arrival(viewer, batch, outcome.value(), outcome.revision(), null)
                                    : new Inbox.Arrival(viewer, batch, List.of(), 0, problem)));
        }
    }

    /**
     * Adds the snapshots of finished loads to columns that have had all the news applied. Whatever is not added is
     * simply found missing, and asked for, again.
     */
    void admit(Inbox.News news, SceneColumns columns) {
        for (Inbox.Arrival arrival : news.arrivals()) {
            Turn turn = arrival.viewer().turn;
            turn.batches--;
            loading.removeAll(arrival.keys());
            Throwable problem = arrival.problem();
            if (problem != null) {
                failed(turn, problem instanceof CompletionException ? problem.getCause() : problem);
            } else if (arrival.revision() >= news.lostThrough()) {
                turn.pauseMillis = FIRST_PAUSE_MILLIS;
                catchUp(arrival, news.changeSets());
                arrival.columns().forEach(columns::add);
            }
        }
    }

    /**
     * The change sets after a snapshot are among the same news or come later: a load that ends before its callback is
     * attached does so within the pass that asked for it.
     */
    private static void catchUp(Inbox.Arrival arrival, List<ChangeSet> changeSets) {
        Long2ObjectMap<Column> byKey = new Long2ObjectOpenHashMap<>();
        arrival.columns().forEach(column -> byKey.put(column.key(), column));
        changeSets.stream()
                .filter(changeSet -> changeSet.revision() > arrival.revision())
                .flatMap(changeSet -> changeSet.sections().stream())
                .filter(change -> byKey.containsKey(change.columnKey()))
                .forEach(change -> change.applyTo(byKey.get(change.columnKey())));
    }

    private LongSet nextBatch(Viewer viewer, SceneColumns columns) {
        LongSet batch = new LongLinkedOpenHashSet(0);
        int size = viewer.client.batchColumns();
        LongIterator unsent = viewer.unsent().iterator();
        for (int seen = 0; seen < LOOKAHEAD_COLUMNS && batch.size() < size && unsent.hasNext(); seen++) {
            SceneColumns.forEachAround(unsent.nextLong(), key -> {
                if (batch.size() < size && !columns.contains(key) && !loading.contains(key)) {
                    batch.add(key);
                }
            });
        }
        return batch;
    }

    private void failed(Turn turn, @Nullable Throwable problem) {
        if (!(problem instanceof ApiException) && turn.pauseMillis == FIRST_PAUSE_MILLIS) {
            LOG.warn(
                    "A view of world {} cannot load columns, and keeps trying",
                    host.stored().settings().name(),
                    problem);
        }
        if (!turn.paused) {
            pause(turn);
        }
    }

    private void pause(Turn turn) {
        turn.paused = true;
        Runnable resume = () -> {
            turn.paused = false;
            wake.run();
        };
        var unused = timer.schedule(resume, turn.pauseMillis, TimeUnit.MILLISECONDS);
        turn.pauseMillis = Math.min(2 * turn.pauseMillis, LONGEST_PAUSE_MILLIS);
    }

    /** One viewer's loads. Each backs off alone, so a caller's rate never holds up another. */
    static final class Turn {
        private int batches;
        private volatile boolean paused;
        private long pauseMillis = FIRST_PAUSE_MILLIS;
    }
}
