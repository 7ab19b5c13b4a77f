package dev.voxelyard.service.host;

import dev.voxelyard.engine.grid.Column;
import dev.voxelyard.engine.world.Grid;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongLinkedOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongList;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Which columns of a world are in memory. A column is pinned while anything needs it, loaded off the writer when it
 * is first pinned, and let go once it is unpinned, saved and idle. It belongs to the writer.
 */
final class Residency {
    /** Few enough that one large area takes turns with other worlds' loads, and with this world's small ones. */
    private static final int COLUMNS_PER_LOAD = 16;

    private final Grid grid;
    private final ColumnSource source;
    private final Executor writer;
    private final HostThreads threads;
    private final MemoryBudget budget;
    private final Long2ObjectMap<Place> places = new Long2ObjectOpenHashMap<>();

    /** Requests with columns still to start loading; they take turns. */
    private final Deque<Request> waiting = new ArrayDeque<>();

    private int loading;
    private long bytes;
    private boolean released;

    Residency(Grid grid, ColumnSource source, Executor writer, HostThreads threads, MemoryBudget budget) {
        this.grid = grid;
        this.source = source;
        this.writer = writer;
        this.threads = threads;
        this.budget = budget;
    }

    /** Pins columns, and calls {@code ready} with null once all are loaded, or with the reason why one cannot be. */
    void pin(LongSet keys, IntConsumer newTerrain, Consumer<@Nullable Throwable> ready) {
        Request request = new Request(newTerrain, ready);
        keys.forEach((long key) -> {
            Place place = places.computeIfAbsent(key, ignored -> new Place());
            place.pins++;
            if (place.column == null) {
                request.missing.add(key);
            }
        });
        if (request.missing.isEmpty()) {
            ready.accept(null);
        } else {
            waiting.add(request);
            startLoads();
        }
    }

    void unpin(LongSet keys) {
        long now = System.nanoTime();
        keys.forEach((long key) -> {
            Place place = places.get(key);
            place.pins--;
            place.lastUsed = now;
        });
    }

    /** Loads columns on the calling thread. */
    void loadNow(LongSet keys) {
        LongList missing = new LongArrayList();
        keys.longStream().filter(key -> grid.column(key) == null).forEach(missing::add);
        if (!missing.isEmpty()) {
            source.fetch(missing, columns -> {}).forEach(this::admit);
        }
    }

    boolean isStored(long key) {
        return places.get(key).stored;
    }

    /**
     * Notes that the open change set touches some columns.
     *
     * @return those of them that are not stored yet, as they were before it; the caller must commit them with it
     */
    List<Column> touched(LongSet keys) {
        List<Column> unstored = new ArrayList<>();
        keys.forEach((long key) -> {
            Place place = places.get(key);
            if (!place.stored) {
                place.stored = true;
                unstored.add(grid.columnBefore(key));
            }
            weigh(place);
        });
        return unstored;
    }

    /** Lets go of the columns that have been unpinned for a while, unless they are unsaved. */
    void evict(Duration idle, LongPredicate isUnsaved) {
        long now = System.nanoTime();
        places.long2ObjectEntrySet().removeIf(entry -> {
            Place place = entry.getValue();
            if (place.pins > 0
                    || place.loading
                    || now - place.lastUsed < idle.toNanos()
                    || isUnsaved.test(entry.getLongKey())) {
                return false;
            }
            grid.remove(entry.getLongKey());
            charge(-place.bytes);
            return true;
        });
    }

    /** Gives all memory back to the budget, and fails what still waits. */
    void release(Throwable reason) {
        charge(-bytes);
        released = true;
        List<Request> dropped = List.copyOf(waiting);
        waiting.clear();
        dropped.forEach(request -> request.finish(reason));
    }

    private void startLoads() {
        for (int turns = waiting.size(); turns > 0 && !waiting.isEmpty() && loading < threads.workerCount(); turns--) {
            Request request = waiting.remove();
            if (startLoad(request)) {
                turns = waiting.size() + 2;
            }
            if (request.missing.isEmpty() && request.loads == 0) {
                request.finish(null);
            } else if (!request.finished) {
                waiting.add(request);
            }
        }
    }

    /** Starts on some of a request's columns. Those that another request is loading are looked at again later. */
    private boolean startLoad(Request request) {
        LongList batch = new LongArrayList();
        for (var keys = request.missing.iterator(); keys.hasNext() && batch.size() < COLUMNS_PER_LOAD; ) {
            long key = keys.nextLong();
            Place place = places.get(key);
            if (place.column != null) {
                keys.remove();
            } else if (!place.loading) {
                keys.remove();
                place.loading = true;
                batch.add(key);
            }
        }
        if (batch.isEmpty()) {
            return false;
        }
        loading++;
        request.loads++;
        source.executor(threads).execute(() -> {
            try {
                budget.requireRoom();
                List<ColumnSource.Fetched> fetched = source.fetch(batch, request.newTerrain);
                writer.execute(() -> loaded(request, batch, fetched, null));
            } catch (RuntimeException | Error e) {
                writer.execute(() -> loaded(request, batch, List.of(), e));
            }
        });
        return true;
    }

    private void loaded(
            Request request, LongList batch, List<ColumnSource.Fetched> fetched, @Nullable Throwable problem) {
        loading--;
        request.loads--;
        batch.forEach((long key) -> places.get(key).loading = false);
        fetched.forEach(this::admit);
        if (problem != null) {
            waiting.remove(request);
            request.finish(problem);
        }
        // A request whose columns are all in must not wait for a free loader.
        for (Request other : List.copyOf(waiting)) {
            while (!other.missing.isEmpty() && grid.column(other.missing.firstLong()) != null) {
                other.missing.removeFirstLong();
            }
            if (other.missing.isEmpty() && other.loads == 0 && waiting.remove(other)) {
                other.finish(null);
            }
        }
        startLoads();
    }

    private void admit(ColumnSource.Fetched fetched) {
        Place place = places.computeIfAbsent(fetched.column().key(), ignored -> new Place());
        place.column = fetched.column();
        place.stored = fetched.stored();
        place.lastUsed = System.nanoTime();
        grid.add(fetched.column());
        weigh(place);
    }

    private void weigh(Place place) {
        long now = Objects.requireNonNull(place.column).heapBytes();
        charge(now - place.bytes);
        place.bytes = now;
    }

    private void charge(long change) {
        if (!released) {
            bytes += change;
            budget.charge(change);
        }
    }

    private static final class Place {
        @Nullable
        Column column;

        boolean loading;
        boolean stored;
        int pins;
        long lastUsed;
        long bytes;
    }

    private static final class Request {
        final IntConsumer newTerrain;
        final Consumer<@Nullable Throwable> ready;
        final LongLinkedOpenHashSet missing = new LongLinkedOpenHashSet(0);
        int loads;
        boolean finished;

        Request(IntConsumer newTerrain, Consumer<@Nullable Throwable> ready) {
            this.newTerrain = newTerrain;
            this.ready = ready;
        }

        void finish(@Nullable Throwable problem) {
            if (!finished) {
                finished = true;
                ready.accept(problem);
            }
        }
    }
}
