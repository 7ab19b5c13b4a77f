package dev.voxelyard.service.far;

import dev.voxelyard.engine.space.ColumnKey;
import dev.voxelyard.service.socket.Connection;
import it.unimi.dsi.fastutil.longs.LongLinkedOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.LongConsumer;

/** Tells a connection, once for each time that it got a tile, when that tile has changed. */
final class FarWatch implements Connection.Attachment, LongConsumer {
    private static final int MOST_TILES = 1024;
    private static final long PERIOD_SECONDS = 2;

    private final Connection connection;
    private final Survey survey;
    private final ScheduledFuture<?> pulse;

    /** The oldest first. */
    private final LongLinkedOpenHashSet watched = new LongLinkedOpenHashSet();

    private final LongSet changed = new LongOpenHashSet();
    private CompletableFuture<?> exploring = CompletableFuture.completedFuture(null);

    FarWatch(Connection connection, Survey survey, ScheduledExecutorService timer) {
        this.connection = connection;
        this.survey = survey;
        survey.listen(this);
        pulse = timer.scheduleWithFixedDelay(this::tell, PERIOD_SECONDS, PERIOD_SECONDS, TimeUnit.SECONDS);
    }

    synchronized void add(List<Long> tiles) {
        tiles.forEach(watched::addAndMoveToLast);
        while (watched.size() > MOST_TILES) {
            watched.removeFirstLong();
        }
    }

    @Override
    public synchronized void accept(long tile) {
        if (watched.remove(tile)) {
            changed.add(tile);
        }
    }

    @Override
    public void close() {
        pulse.cancel(false);
        survey.unlisten(this);
    }

    private void tell() {
        List<List<Integer>> tiles = takeChanged();
        if (!tiles.isEmpty()) {
            connection.notify("far.changed", new Changed(tiles));
        }
        if (exploring.isDone()) {
            exploring = survey.exploreLoaded();
        }
    }

    private synchronized List<List<Integer>> takeChanged() {
        List<List<Integer>> tiles = changed.longStream()
                .mapToObj(key -> List.of(ColumnKey.x(key), ColumnKey.z(key)))
                .toList();
        changed.clear();
        return tiles;
    }

    record Changed(List<List<Integer>> tiles) {}
}
