package dev.voxelyard.content.exchange;

import dev.voxelyard.engine.grid.Section;
import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.ColumnKey;
import dev.voxelyard.engine.space.Pos;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import org.jspecify.annotations.Nullable;

/**
 * A file's cells where they will lie in the world, as indices of substances; 0 is nothing. Only the sections that hold
 * something take memory, and the site's limits bound those.
 */
public final class IndexedCells {
    public static final int MAX_SUBSTANCES = Character.MAX_VALUE;

    /** A full box within the limits on cells and columns needs fewer, unless it is a thin wall. */
    private static final int SECTIONS_PER_COLUMN = 3;

    /** However low the limit on columns, each of a few may be filled to the top. */
    private static final int MIN_SECTIONS = 4096;

    private final Site site;
    private final int layers;
    private final Long2ObjectMap<char[]> sections = new Long2ObjectOpenHashMap<>();
    private final LongSet columns = new LongOpenHashSet();
    private final int[] least = {Integer.MAX_VALUE, Integer.MAX_VALUE, Integer.MAX_VALUE};
    private final int[] most = {Integer.MIN_VALUE, Integer.MIN_VALUE, Integer.MIN_VALUE};
    private long lastKey;
    private char @Nullable [] last;

    /** Takes the height of the file's box, for the error if it does not fit. */
    public IndexedCells(Site site, int layers) {
        this.site = site;
        this.layers = layers;
    }

    /** The most heap that a file's cells take under a limit on columns. */
    public static long mostBytes(long maxColumns) {
        return maxSections(maxColumns) * Section.CELLS * Character.BYTES;
    }

    /** Sets the cell at an offset from the file's lowest corner. */
    public void put(int dx, int dy, int dz, int substance) {
        int x = site.at().x() + dx;
        int y = site.at().y() + dy;
        int z = site.at().z() + dz;
        if (!site.height().contains(y)) {
            throw new ExchangeException(
                    ExchangeException.Fault.OUTSIDE,
                    "The file is " + layers + " cells high, so from y = "
                            + site.at().y()
                            + " it reaches outside the world, whose layers run from "
                            + site.height().minY()
                            + " to " + site.height().maxY() + ".");
        }
        sectionAt(x, y, z)[Section.index(x, y, z)] = (char) substance;
        include(0, x);
        include(1, y);
        include(2, z);
    }

    /** The smallest box around all that is set; null if nothing is. */
    public @Nullable CellBox bounds() {
        return sections.isEmpty() ? null : new CellBox(least[0], least[1], least[2], most[0], most[1], most[2]);
    }

    /** The keys of the columns that hold something. */
    public LongSet columns() {
        return columns;
    }

    /** How many cells have each index up to {@code substances}. */
    public long[] counts(int substances) {
        long[] counts = new long[substances + 1];
        for (char[] section : sections.values()) {
            for (char substance : section) {
                counts[substance]++;
            }
        }
        return counts;
    }

    /**
     * Turns the indices into cells, and lets go of them as it does.
     *
     * @param cellOf by index; it must give air for 0
     * @return frozen sections, by their packed section coordinates
     */
    public Long2ObjectMap<Section> drain(int[] cellOf) {
        Long2ObjectMap<Section> drained = new Long2ObjectOpenHashMap<>(sections.size());
        int[] cells = new int[Section.CELLS];
        for (long key : sections.keySet().toLongArray()) {
            char[] section = sections.remove(key);
            for (int i = 0; i < cells.length; i++) {
                cells[i] = cellOf[section[i]];
            }
            drained.put(key, Section.of(cells).freeze());
        }
        return drained;
    }

    private void include(int axis, int coordinate) {
        least[axis] = Math.min(least[axis], coordinate);
        most[axis] = Math.max(most[axis], coordinate);
    }

    private char[] sectionAt(int x, int y, int z) {
        long key = Pos.pack(x >> 4, y >> 4, z >> 4);
        char[] section = key == lastKey && last != null ? last : sections.get(key);
        if (section == null) {
            columns.add(ColumnKey.ofCell(x, z));
            requireRoom();
            section = new char[Section.CELLS];
            sections.put(key, section);
        }
        lastKey = key;
        last = section;
        return section;
    }

    private void requireRoom() {
        if (columns.size() > site.maxColumns()) {
            throw new ExchangeException(
                    ExchangeException.Fault.TOO_MANY_COLUMNS, "The file's blocks lie in too many columns");
        }
        if (sections.size() >= maxSections(site.maxColumns())) {
            throw new ExchangeException(
                    ExchangeException.Fault.TOO_MANY_COLUMNS,
                    "The file's blocks are scattered over more than " + maxSections(site.maxColumns())
                            + " sections of 16×16×16 cells, which is " + SECTIONS_PER_COLUMN
                            + " for each column allowed");
        }
    }

    private static long maxSections(long maxColumns) {
        return Math.max(MIN_SECTIONS, SECTIONS_PER_COLUMN * maxColumns);
    }
}
