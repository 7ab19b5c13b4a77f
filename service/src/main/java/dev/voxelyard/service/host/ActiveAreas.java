package dev.voxelyard.service.host;

import dev.voxelyard.engine.space.ColumnKey;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongLinkedOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import it.unimi.dsi.fastutil.longs.LongSets;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.function.IntConsumer;

/** The columns that {@link Hold holds} keep ticking. A column ticks once it and its neighbours are loaded. */
final class ActiveAreas {
    private final Residency residency;
    private final Executor writer;
    private final Listener listener;

    /** How many holds have each active column. */
    private final Long2IntOpenHashMap holders = new Long2IntOpenHashMap();

    private final LongSet view = LongSets.unmodifiable(holders.keySet());
    private final Set<Area> stalled = new HashSet<>();

    ActiveAreas(Residency residency, Executor writer, Listener listener) {
        this.residency = residency;
        this.writer = writer;
        this.listener = listener;
    }

    /** Any thread may call this; the rest belongs to the writer. */
    Hold hold(IntConsumer newTerrain) {
        return new Area(newTerrain);
    }

    /** A live view of the active columns. */
    LongSet columns() {
        return view;
    }

    /** Tries the loads that failed again. */
    void retry() {
        List<Area> areas = List.copyOf(stalled);
        stalled.clear();
        areas.forEach(Area::advance);
    }

    /** Hears which columns start and stop ticking, on the writer. */
    interface Listener {
        void changed(LongList activated, LongList deactivated);
    }

    private final class Area implements Hold {
        private final IntConsumer newTerrain;
        private LongSet wanted = LongSet.of();
        private LongSet active = LongSet.of();
        private LongSet pinned = LongSet.of();
        private boolean loading;

        Area(IntConsumer newTerrain) {
            this.newTerrain = newTerrain;
        }

        @Override
        public void moveTo(LongSet columns) {
            LongSet copy = new LongLinkedOpenHashSet(columns);
            writer.execute(() -> {
                wanted = copy;
                advance();
            });
        }

        @Override
        public void close() {
            moveTo(LongSet.of());
        }

        private void advance() {
            if (loading || wanted.equals(active)) {
                return;
            }
            LongSet target = wanted;
            LongSet needed = withRing(target);
            loading = true;
            residency.pin(needed, newTerrain, problem -> {
                loading = false;
                if (problem == null) {
                    activate(target);
                    residency.unpin(pinned);
                    pinned = needed;
                    advance();
                } else {
                    // What is no longer wanted goes now, which may be just the room that the load lacked.
                    LongSet kept = new LongOpenHashSet(active);
                    kept.retainAll(wanted);
                    activate(kept);
                    LongSet unneeded = new LongOpenHashSet(pinned);
                    pinned = withRing(kept);
                    unneeded.removeAll(pinned);
                    residency.unpin(unneeded);
                    residency.unpin(needed);
                    stalled.add(this);
                }
            });
        }

        private void activate(LongSet target) {
            LongList activated = new LongArrayList();
            LongList deactivated = new LongArrayList();
            target.forEach((long key) -> {
                if (holders.addTo(key, 1) == 0) {
                    activated.add(key);
                }
            });
            active.forEach((long key) -> {
                if (holders.addTo(key, -1) == 1) {
                    holders.remove(key);
                    deactivated.add(key);
                }
            });
            active = target;
            listener.changed(activated, deactivated);
        }
    }

    private static LongSet withRing(LongSet columns) {
        LongSet all = new LongLinkedOpenHashSet();
        columns.forEach((long key) -> {
            for (int dz = -1; dz <= 1; dz++) {
                for (int dx = -1; dx <= 1; dx++) {
                    all.add(ColumnKey.of(ColumnKey.x(key) + dx, ColumnKey.z(key) + dz));
                }
            }
        });
        return all;
    }
}
