package dev.voxelyard.engine.light;

import dev.voxelyard.engine.block.BlockTable;
import dev.voxelyard.engine.change.SectionChange;
import dev.voxelyard.engine.grid.Column;
import dev.voxelyard.engine.space.ColumnKey;
import dev.voxelyard.engine.space.Height;
import it.unimi.dsi.fastutil.longs.Long2LongMap;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A set of columns and their light, by VoxelCore's rules:
 *
 * <ul>
 *   <li>Sky light is 15 from the top of the world straight down through blocks that pass it.
 *   <li>A block that emits 2 or more in a colour has at least that level, even if it is opaque.
 *   <li>Each channel spreads to the six neighbours, losing 1, into blocks that pass light.
 * </ul>
 *
 * <p>After every call the light is exactly what these rules give for the columns that are present, with absent columns
 * and damaged sections opaque. Light travels less than a column's width, so a column's light is the world's once its
 * eight neighbours are present. Where a section reaches past the world's height, the cells above have full sky light
 * and those below have none.
 *
 * <p>Calls that change something return the sections whose light changed: for each {@link ColumnKey}, a bit for each
 * section, counted from the lowest. A field belongs to one thread.
 */
public final class LightField {
    /** With more changed cells than this in a column, lighting it afresh is less work than mending around each. */
    private static final int RELIGHT_CELLS = 128;

    private final Height height;
    private final Long2ObjectMap<LitColumn> columns = new Long2ObjectOpenHashMap<>();
    private final List<LitColumn> unsettled = new ArrayList<>();
    private Lighters lighters;

    public LightField(Height height, BlockTable blocks) {
        this.height = height;
        this.lighters = Lighters.of(new Optics(blocks));
    }

    /** Takes over a column that is not present, and lights it. From here on only {@link #apply} may change it. */
    public Long2LongMap add(Column cells) {
        if (!cells.height().equals(height)) {
            throw new IllegalArgumentException("The column has " + cells.height() + ", and the field " + height);
        }
        LitColumn column = new LitColumn(cells, unsettled);
        if (columns.putIfAbsent(cells.key(), column) != null) {
            throw new IllegalArgumentException("Column " + cells.cx() + "," + cells.cz() + " is already present");
        }
        for (Side side : Side.ALL) {
            LitColumn other = columns.get(ColumnKey.of(cells.cx() + side.dx, cells.cz() + side.dz));
            if (other != null) {
                column.link(side, other);
                other.link(side.opposite(), column);
            }
        }
        lighters.whole().light(Set.of(column));
        return settle();
    }

    /** Drops a column, if it is present, and the light that it gave to others. */
    public Long2LongMap remove(long key) {
        LitColumn column = columns.remove(key);
        if (column != null) {
            lighters.whole().detach(column);
        }
        return settle();
    }

    /**
     * Applies changes in order, to columns that hold their "before". Those of absent columns and of damaged sections
     * are passed over.
     */
    public Long2LongMap apply(List<SectionChange> changes) {
        Map<LitColumn, List<SectionChange>> byColumn = new LinkedHashMap<>();
        for (SectionChange change : changes) {
            LitColumn column = columns.get(change.columnKey());
            if (column != null && column.cells.section(change.sy()) != null) {
                byColumn.computeIfAbsent(column, unused -> new ArrayList<>()).add(change);
            }
        }
        Set<LitColumn> rewritten = new LinkedHashSet<>();
        byColumn.forEach((column, ofColumn) -> {
            if (ofColumn.stream().mapToLong(SectionChange::count).sum() > RELIGHT_CELLS) {
                ofColumn.forEach(change -> change.applyTo(column.cells));
                rewritten.add(column);
            }
        });
        byColumn.keySet().removeAll(rewritten);
        lighters.whole().light(rewritten);
        lighters.edits().apply(byColumn);
        return settle();
    }

    /** Takes a later table of the same world, and relights if a block that had a number now treats light otherwise. */
    public Long2LongMap setBlocks(BlockTable blocks) {
        Optics earlier = lighters.optics();
        lighters = Lighters.of(new Optics(blocks));
        if (!lighters.optics().agreesWith(earlier)) {
            lighters.whole().light(new LinkedHashSet<>(columns.values()));
        }
        return settle();
    }

    public boolean contains(long key) {
        return columns.containsKey(key);
    }

    /** The cells of a present column, for reading. */
    public Column column(long key) {
        return present(key).cells;
    }

    /** The light of a present column's section, at section coordinate {@code sy}. */
    public SectionLight light(long key, int sy) {
        return present(key).light(sy - height.minSection());
    }

    /** An estimate of the heap that a present column and its light hold. */
    public long heapBytes(long key) {
        LitColumn column = present(key);
        return column.cells.heapBytes() + column.heapBytes();
    }

    LitColumn present(long key) {
        LitColumn column = columns.get(key);
        if (column == null) {
            throw new IllegalArgumentException(
                    "Column " + ColumnKey.x(key) + "," + ColumnKey.z(key) + " is not present");
        }
        return column;
    }

    private Long2LongMap settle() {
        Long2LongMap changed = new Long2LongOpenHashMap(unsettled.size());
        for (LitColumn column : unsettled) {
            long sections = column.settle();
            if (sections != 0) {
                changed.put(column.cells.key(), sections);
            }
        }
        unsettled.clear();
        return changed;
    }

    /** All that depends on the block table. */
    private record Lighters(Optics optics, ColumnLighter whole, EditLighter edits) {
        static Lighters of(Optics optics) {
            List<Flood> floods = Channel.ALL.stream()
                    .map(channel -> new Flood(channel, optics))
                    .toList();
            return new Lighters(optics, new ColumnLighter(optics, floods), new EditLighter(optics, floods));
        }
    }
}
