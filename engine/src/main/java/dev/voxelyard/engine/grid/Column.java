package dev.voxelyard.engine.grid;

import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.field.FieldValues;
import dev.voxelyard.engine.item.Inventory;
import dev.voxelyard.engine.space.ColumnKey;
import dev.voxelyard.engine.space.Height;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The sections at one x and z, from a world's lowest layer to its highest, and their cells' fields and inventories. It belongs
 * to one thread; {@link #snapshot} gives another thread its own.
 *
 * <p>A section whose stored form could not be read is <em>damaged</em>: its cells read as {@link Cell#NONE}.
 */
public final class Column {
    private final int cx;
    private final int cz;
    private final Height height;
    private final int minSection;
    private final @Nullable Section[] sections;
    private final Long2ObjectMap<FieldValues> fields = new Long2ObjectOpenHashMap<>(0);
    private final Long2ObjectMap<Inventory> inventories = new Long2ObjectOpenHashMap<>(0);

    /** A column of air. */
    public Column(int cx, int cz, Height height) {
        this.cx = cx;
        this.cz = cz;
        this.height = height;
        this.minSection = height.minSection();
        this.sections = new Section[height.sectionCount()];
        Arrays.fill(sections, Section.AIR);
    }

    public int cx() {
        return cx;
    }

    public int cz() {
        return cz;
    }

    public long key() {
        return ColumnKey.of(cx, cz);
    }

    public Height height() {
        return height;
    }

    /** The section at section coordinate {@code sy} (y divided by 16), for reading; null if it is damaged. */
    public @Nullable Section section(int sy) {
        return sections[sy - minSection];
    }

    /** The section for writing: a frozen one is first replaced by a copy. */
    public Section writable(int sy) {
        Section section = sections[sy - minSection];
        if (section == null) {
            throw new DamagedSectionException(cx, sy, cz);
        }
        if (section.isFrozen()) {
            section = section.copy();
            sections[sy - minSection] = section;
        }
        return section;
    }

    public void put(int sy, Section section) {
        sections[sy - minSection] = section;
    }

    public void markDamaged(int sy) {
        sections[sy - minSection] = null;
    }

    /** The cell at world or local x and z, and a y within the height. */
    public int get(int x, int y, int z) {
        Section section = sections[(y >> 4) - minSection];
        return section == null ? Cell.NONE : section.get(Section.index(x, y, z));
    }

    /** Writes a cell with no rules and no record of the change. */
    public void set(int x, int y, int z, int cell) {
        writable(y >> 4).set(Section.index(x, y, z), cell);
    }

    /** The fields of the column's cells, by {@link Pos#pack packed} world position. The map is live. */
    public Long2ObjectMap<FieldValues> fields() {
        return fields;
    }

    /** The inventories of the column's cells, by packed world position. The map is live. */
    public Long2ObjectMap<Inventory> inventories() {
        return inventories;
    }

    /** Whether any cell has fields or an inventory. */
    public boolean hasParts() {
        return !fields.isEmpty() || !inventories.isEmpty();
    }

    /** A column with the same cells, and no fields or inventories. The two share their sections until either writes to one. */
    public Column snapshot() {
        Column copy = new Column(cx, cz, height);
        for (int i = 0; i < sections.length; i++) {
            Section section = sections[i];
            copy.sections[i] = section == null ? null : section.freeze();
        }
        return copy;
    }

    /** An estimate of the heap that the column holds. */
    public long heapBytes() {
        long bytes = 256 + 4L * sections.length + 160L * fields.size();
        for (Inventory inventory : inventories.values()) {
            bytes += inventory.heapBytes();
        }
        for (Section section : sections) {
            bytes += section == null ? 0 : section.heapBytes();
        }
        return bytes;
    }
}
