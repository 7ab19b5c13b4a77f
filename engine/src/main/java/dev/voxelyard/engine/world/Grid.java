package dev.voxelyard.engine.world;

import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.change.InventoryChange;
import dev.voxelyard.engine.change.PartChange;
import dev.voxelyard.engine.change.SectionChange;
import dev.voxelyard.engine.field.FieldValues;
import dev.voxelyard.engine.grid.Column;
import dev.voxelyard.engine.grid.DamagedSectionException;
import dev.voxelyard.engine.grid.Section;
import dev.voxelyard.engine.item.Inventory;
import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.ColumnKey;
import dev.voxelyard.engine.space.Height;
import dev.voxelyard.engine.space.Pos;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The loaded columns of a world, with plain reads and writes that follow no block rules. Every write is remembered
 * until {@link World#seal} or {@link World#undo}. Outside the loaded columns and the height, reads give
 * {@link Cell#NONE} and writes do nothing.
 */
public final class Grid {
    private static final int CACHE_SIDE = 32;

    private final Height height;
    private final int minY;
    private final int maxY;
    private final int minSection;
    private final Long2ObjectMap<Slot> slots = new Long2ObjectOpenHashMap<>();

    /** Columns by their low coordinate bits, so that work within 512 cells never reaches the hash map twice. */
    private final @Nullable Slot[] cache = new Slot[CACHE_SIDE * CACHE_SIDE];

    private final List<SectionLog> logs = new ArrayList<>();
    private final InventoryPlaces inventoryPlaces = new InventoryPlaces();
    private final CellParts<FieldValues> fields =
            new CellParts<>(this, Column::fields, values -> 272, (pos, old, values) -> {});
    private final CellParts<Inventory> inventories =
            new CellParts<>(this, Column::inventories, Inventory::heapBytes, inventoryPlaces::replaced);

    Grid(Height height) {
        this.height = height;
        this.minY = height.minY();
        this.maxY = height.maxY();
        this.minSection = height.minSection();
    }

    public Height height() {
        return height;
    }

    public void add(Column column) {
        if (slots.putIfAbsent(column.key(), new Slot(column)) != null) {
            throw new IllegalStateException("Column " + column.cx() + "," + column.cz() + " is already loaded");
        }
        inventoryPlaces.add(column);
    }

    /** Unloads a column. The open change set must not have touched it. */
    public void remove(long key) {
        Slot slot = slots.remove(key);
        if (slot != null) {
            inventoryPlaces.remove(slot.column);
        }
        cache[cacheIndex(ColumnKey.x(key), ColumnKey.z(key))] = null;
    }

    /** A loaded column, or null. What is written straight into it is not remembered. */
    public @Nullable Column column(long key) {
        Slot slot = slot(ColumnKey.x(key), ColumnKey.z(key));
        return slot == null ? null : slot.column;
    }

    /** A copy of the keys of the loaded columns. */
    public LongList columnKeys() {
        return new LongArrayList(slots.keySet());
    }

    public int columnCount() {
        return slots.size();
    }

    /** The section that holds a cell, for reading; null if it is not loaded, damaged or outside the height. */
    public @Nullable Section sectionAt(int x, int y, int z) {
        if (y < minY || y > maxY) {
            return null;
        }
        Slot slot = slot(x >> 4, z >> 4);
        return slot == null ? null : slot.column.section(y >> 4);
    }

    public int get(int x, int y, int z) {
        Section section = sectionAt(x, y, z);
        return section == null ? Cell.NONE : section.get(Section.index(x, y, z));
    }

    /** Writes one cell, leaving its fields and inventory alone. */
    public void put(int x, int y, int z, int cell) {
        Slot slot = y < minY || y > maxY ? null : slot(x >> 4, z >> 4);
        Section section = slot == null ? null : slot.column.section(y >> 4);
        if (slot == null || section == null) {
            return;
        }
        int index = Section.index(x, y, z);
        int old = section.get(index);
        if (old != cell) {
            log(slot, y >> 4).beforeWrite(index, old);
            slot.column.writable(y >> 4).set(index, cell);
        }
    }

    /** Replaces the readable section that holds a cell, leaving its fields and inventories alone. */
    public void putSection(int x, int y, int z, Section section) {
        Slot slot = Objects.requireNonNull(slot(x >> 4, z >> 4));
        log(slot, y >> 4).beforeBulkWrite();
        slot.column.put(y >> 4, section);
    }

    /** Fills a box that lies within one readable section, leaving its fields and inventories alone. */
    void fill(CellBox part, int cell) {
        Slot slot = Objects.requireNonNull(slot(part.minX() >> 4, part.minZ() >> 4));
        int sy = part.minY() >> 4;
        log(slot, sy).beforeBulkWrite();
        if (part.volume() == Section.CELLS) {
            slot.column.put(sy, cell == Cell.AIR ? Section.AIR : Section.of(cell));
        } else {
            slot.column.writable(sy).fill(part, cell);
        }
    }

    /** A cell's fields as they are stored, which may be in an earlier layout of its block. */
    public @Nullable FieldValues storedFields(int x, int y, int z) {
        return fields.get(x, y, z);
    }

    /** Sets a cell's fields, or with null drops them. */
    public void putFields(int x, int y, int z, @Nullable FieldValues values) {
        fields.put(x, y, z, values);
    }

    /** A cell's inventory as it is stored, which may have fewer slots than its block has now. */
    public @Nullable Inventory storedInventory(int x, int y, int z) {
        return inventories.get(x, y, z);
    }

    /** Sets a cell's inventory, or with null drops it. */
    public void putInventory(int x, int y, int z, @Nullable Inventory inventory) {
        inventories.put(x, y, z, inventory);
    }

    /** Writes the "after" of a stored change into its loaded column, outside any change set. */
    public void restore(PartChange change) {
        Pos pos = change.pos();
        if (change instanceof InventoryChange inventory) {
            inventoryPlaces.replaced(pos.pack(), storedInventory(pos.x(), pos.y(), pos.z()), inventory.after());
        }
        change.applyTo(columnAt(pos.x(), pos.z()));
    }

    public InventoryPlaces inventoryPlaces() {
        return inventoryPlaces;
    }

    CellParts<FieldValues> fields() {
        return fields;
    }

    CellParts<Inventory> inventories() {
        return inventories;
    }

    /** Drops the fields and the inventory of a loaded cell. */
    void dropParts(int x, int y, int z) {
        if (columnAt(x, z).hasParts()) {
            fields.put(x, y, z, null);
            inventories.put(x, y, z, null);
        }
    }

    /** Drops the fields and inventories in a box within one column. */
    void dropParts(CellBox part) {
        fields.clear(part);
        inventories.clear(part);
    }

    /**
     * The readable section that holds a cell of a loaded column.
     *
     * @throws DamagedSectionException if it is damaged
     */
    public Section intactSection(int x, int y, int z) {
        Section section = columnAt(x, z).section(y >> 4);
        if (section == null) {
            throw new DamagedSectionException(x >> 4, y >> 4, z >> 4);
        }
        return section;
    }

    /** Throws {@link DamagedSectionException} if a loaded box within the height touches a damaged section. */
    public void requireIntact(CellBox box) {
        box.forEachSectionPart(part -> intactSection(part.minX(), part.minY(), part.minZ()));
    }

    /** A snapshot of a loaded column as it was before the open change set. */
    public Column columnBefore(long key) {
        Slot slot = slots.get(key);
        Column snapshot = slot.column.snapshot();
        for (SectionLog log : slot.logs) {
            if (log != null) {
                snapshot.put(log.sy(), log.original());
            }
        }
        return snapshot;
    }

    boolean isTouched() {
        return !logs.isEmpty() || fields.isTouched() || inventories.isTouched();
    }

    /** An upper estimate of the heap that the open change set adds. */
    long pendingBytes() {
        return 4096L * logs.size() + fields.pendingBytes() + inventories.pendingBytes();
    }

    List<SectionChange> sectionChanges() {
        List<SectionChange> changes = new ArrayList<>(logs.size());
        for (SectionLog log : logs) {
            SectionChange change = log.change();
            if (change != null) {
                changes.add(change);
            }
        }
        return Collections.unmodifiableList(changes);
    }

    /** Whether the open change set has changed the block or state of a loaded cell. */
    boolean hasChanged(Pos pos) {
        SectionLog log = slots.get(ColumnKey.ofCell(pos.x(), pos.z())).logs[(pos.y() >> 4) - minSection];
        return log != null
                && log.cellBefore(Section.index(pos.x(), pos.y(), pos.z())) != get(pos.x(), pos.y(), pos.z());
    }

    void undo() {
        for (SectionLog log : logs) {
            log.column().put(log.sy(), log.original());
        }
        fields.undo();
        inventories.undo();
        forget();
    }

    /** Starts the next change set. */
    void forget() {
        for (SectionLog log : logs) {
            slots.get(log.column().key()).logs[log.sy() - minSection] = null;
        }
        logs.clear();
        fields.forget();
        inventories.forget();
    }

    Column columnAt(int x, int z) {
        return Objects.requireNonNull(slot(x >> 4, z >> 4), "The column is not loaded").column;
    }

    private SectionLog log(Slot slot, int sy) {
        SectionLog log = slot.logs[sy - minSection];
        if (log == null) {
            log = new SectionLog(slot.column, sy);
            slot.logs[sy - minSection] = log;
            logs.add(log);
        }
        return log;
    }

    private @Nullable Slot slot(int cx, int cz) {
        Slot slot = cache[cacheIndex(cx, cz)];
        if (slot != null && slot.cx == cx && slot.cz == cz) {
            return slot;
        }
        slot = slots.get(ColumnKey.of(cx, cz));
        if (slot != null) {
            cache[cacheIndex(cx, cz)] = slot;
        }
        return slot;
    }

    private static int cacheIndex(int cx, int cz) {
        return (cz & (CACHE_SIDE - 1)) * CACHE_SIDE + (cx & (CACHE_SIDE - 1));
    }

    private static final class Slot {
        final int cx;
        final int cz;
        final Column column;
        final @Nullable SectionLog[] logs;

        Slot(Column column) {
            this.cx = column.cx();
            this.cz = column.cz();
            this.column = column;
            this.logs = new SectionLog[column.height().sectionCount()];
        }
    }
}
