package dev.voxelyard.engine.world;

import dev.voxelyard.engine.change.PartChange;
import dev.voxelyard.engine.grid.Column;
import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.ColumnKey;
import dev.voxelyard.engine.space.Pos;
import it.unimi.dsi.fastutil.longs.Long2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectMaps;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * One kind of immutable value that cells may hold beside their block, such as fields. The values live in their columns;
 * this remembers what the open change set replaced.
 */
final class CellParts<T> {
    private final Grid grid;
    private final Function<Column, Long2ObjectMap<T>> inColumn;
    private final ToLongFunction<T> heapBytes;
    private final Listener<T> listener;
    private Long2ObjectMap<Optional<T>> before = new Long2ObjectLinkedOpenHashMap<>();
    private long pendingBytes;

    CellParts(
            Grid grid,
            Function<Column, Long2ObjectMap<T>> inColumn,
            ToLongFunction<T> heapBytes,
            Listener<T> listener) {
        this.grid = grid;
        this.inColumn = inColumn;
        this.heapBytes = heapBytes;
        this.listener = listener;
    }

    @Nullable
    T get(int x, int y, int z) {
        Column column = grid.height().contains(y) ? grid.column(ColumnKey.ofCell(x, z)) : null;
        Long2ObjectMap<T> values = column == null ? null : inColumn.apply(column);
        return values == null || values.isEmpty() ? null : values.get(Pos.pack(x, y, z));
    }

    /** Sets a cell's value, or with null drops it. */
    void put(int x, int y, int z, @Nullable T value) {
        T old = get(x, y, z);
        if ((old == null && value == null) || grid.sectionAt(x, y, z) == null) {
            return;
        }
        long pos = Pos.pack(x, y, z);
        if (before.containsKey(pos)) {
            pendingBytes -= cost(old);
        } else {
            before.put(pos, Optional.ofNullable(old));
            pendingBytes += 128;
        }
        pendingBytes += cost(value);
        restore(pos, value);
    }

    /** The values in a box within one column, by packed position. The map is a copy. */
    Long2ObjectMap<T> in(CellBox part) {
        Long2ObjectMap<T> values = inColumn.apply(grid.columnAt(part.minX(), part.minZ()));
        if (values.isEmpty()) {
            return Long2ObjectMaps.emptyMap();
        }
        Long2ObjectMap<T> found = new Long2ObjectLinkedOpenHashMap<>();
        if (values.size() > part.volume()) {
            part.forEachCell((x, y, z) -> {
                T value = values.get(Pos.pack(x, y, z));
                if (value != null) {
                    found.put(Pos.pack(x, y, z), value);
                }
            });
        } else {
            Long2ObjectMaps.fastForEach(values, entry -> {
                long pos = entry.getLongKey();
                if (part.contains(Pos.unpackX(pos), Pos.unpackY(pos), Pos.unpackZ(pos))) {
                    found.put(pos, entry.getValue());
                }
            });
        }
        return found;
    }

    /** Drops the values in a box within one column. */
    void clear(CellBox part) {
        in(part).keySet().forEach((long pos) -> put(Pos.unpackX(pos), Pos.unpackY(pos), Pos.unpackZ(pos), null));
    }

    boolean isTouched() {
        return !before.isEmpty();
    }

    /** An estimate of the heap that the open change set adds. */
    long pendingBytes() {
        return pendingBytes;
    }

    /** The net changes. The cells of {@code alongside} are listed too if they have a value, changed or not. */
    <C extends PartChange> List<C> changes(Change<T, C> change, List<? extends PartChange> alongside) {
        LongSet listed = new LongOpenHashSet(alongside.size());
        for (PartChange other : alongside) {
            Pos pos = other.pos();
            listed.add(pos.pack());
            put(pos.x(), pos.y(), pos.z(), get(pos.x(), pos.y(), pos.z()));
        }
        List<C> changes = new ArrayList<>();
        for (Long2ObjectMap.Entry<Optional<T>> entry : Long2ObjectMaps.fastIterable(before)) {
            Pos pos = Pos.unpack(entry.getLongKey());
            T old = entry.getValue().orElse(null);
            T after = get(pos.x(), pos.y(), pos.z());
            boolean cellChanged = grid.hasChanged(pos);
            // An equal value under another block still changes its row, which may name the block.
            if (!Objects.equals(old, after) || (after != null && (cellChanged || listed.contains(pos.pack())))) {
                changes.add(change.of(pos, grid.get(pos.x(), pos.y(), pos.z()), cellChanged, old, after));
            }
        }
        return Collections.unmodifiableList(changes);
    }

    void undo() {
        before.forEach((pos, old) -> restore(pos, old.orElse(null)));
    }

    void forget() {
        if (!before.isEmpty()) {
            before = new Long2ObjectLinkedOpenHashMap<>();
            pendingBytes = 0;
        }
    }

    private void restore(long pos, @Nullable T value) {
        Long2ObjectMap<T> values = inColumn.apply(grid.columnAt(Pos.unpackX(pos), Pos.unpackZ(pos)));
        listener.replaced(pos, value == null ? values.remove(pos) : values.put(pos, value), value);
    }

    private long cost(@Nullable T value) {
        return value == null ? 0 : heapBytes.applyAsLong(value);
    }

    /** Hears of each value that is written or taken back. */
    interface Listener<T> {
        void replaced(long pos, @Nullable T old, @Nullable T value);
    }

    /** Makes the entry of a change set. */
    interface Change<T, C> {
        C of(Pos pos, int cell, boolean cellChanged, @Nullable T before, @Nullable T after);
    }
}
