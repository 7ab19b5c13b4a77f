package dev.voxelyard.engine.history;

import dev.voxelyard.engine.block.BlockTable;
import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.change.ChangeSet;
import dev.voxelyard.engine.change.FieldChange;
import dev.voxelyard.engine.change.InventoryChange;
import dev.voxelyard.engine.change.PartChange;
import dev.voxelyard.engine.change.RecordChange;
import dev.voxelyard.engine.change.RecordKey;
import dev.voxelyard.engine.change.SectionChange;
import dev.voxelyard.engine.field.FieldValues;
import dev.voxelyard.engine.grid.Section;
import dev.voxelyard.engine.history.PlannedParts.Span;
import dev.voxelyard.engine.item.Inventory;
import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.ColumnKey;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.world.AreaSerials;
import it.unimi.dsi.fastutil.longs.Long2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongLinkedOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The net effect of some change sets: for each cell, what they left there and what it held before them. Its size
 * follows the area that they touched, not their number, and it is made without the world, so off the writer. Of the
 * records, only the serial numbers of instances are part of it.
 */
public final class UndoPlan {
    private static final long BYTES_PER_FIELDS = 272;

    final PlannedParts<FieldValues> fields = new PlannedParts<>(Objects::equals, values -> BYTES_PER_FIELDS);
    final PlannedParts<Inventory> inventories = new PlannedParts<>(Inventory::sameItems, Inventory::heapBytes);

    /** The oldest change to each section's {@link AreaSerials}. */
    final Map<RecordKey, RecordChange> serials = new HashMap<>();

    private final Long2ObjectMap<PlannedSection> sections = new Long2ObjectLinkedOpenHashMap<>();
    private final LongSet columns = new LongOpenHashSet();
    private final BitSet extendedBlocks = new BitSet();
    private final int margin;
    private final @Nullable CellBox box;
    private final @Nullable CellBox reach;
    private long cells;
    private long changeSets;

    /** @param box if given, only the cells in it are undone */
    public UndoPlan(BlockTable blocks, @Nullable CellBox box) {
        for (int number = 0; number < blocks.size(); number++) {
            extendedBlocks.set(number, blocks.get(number).shape().extended());
        }
        this.margin = blocks.longestSide() - 1;
        this.box = box;
        this.reach = box == null ? null : box.grown(margin);
    }

    /** The cells whose changes matter: the box, and as far as an extended block can stick out of it. */
    public @Nullable CellBox reach() {
        return reach;
    }

    /** Adds a change set that is older than all so far. */
    public void add(ChangeSet changes) {
        if (box != null && !changes.touches(box)) {
            return;
        }
        changeSets++;
        changes.records().stream()
                .filter(change -> AreaSerials.isKey(change.key()))
                .forEach(change -> serials.put(change.key(), change));
        Long2ObjectMap<Listed> parts = new Long2ObjectOpenHashMap<>(0);
        for (PartChange change : changes.parts()) {
            parts.computeIfAbsent(change.pos().pack(), pos -> new Listed()).add(change);
        }
        for (SectionChange section : changes.sections()) {
            section.forEach((x, y, z, before, after) ->
                    step(x, y, z, before, after, parts.isEmpty() ? null : parts.get(Pos.pack(x, y, z))));
        }
        for (PartChange alone : changes.partsAlone()) {
            Pos pos = alone.pos();
            step(pos.x(), pos.y(), pos.z(), alone.cell(), alone.cell(), parts.get(pos.pack()));
        }
    }

    public long changeSets() {
        return changeSets;
    }

    /** How many cells the change sets touched. */
    public long cells() {
        return cells;
    }

    /** In how many columns those cells lie. */
    public int columnCount() {
        return columns.size();
    }

    /** The columns that an {@link Undo} needs. */
    public LongSet columnsToLoad() {
        LongSet keys = new LongLinkedOpenHashSet();
        sections()
                .forEach(section ->
                        section.box.grown(section.hasExtended ? margin : 0).forEachColumn(keys::add));
        return keys;
    }

    /** An estimate of the heap that the plan holds. It looks at every section. */
    public long heapBytes() {
        return fields.heapBytes()
                + inventories.heapBytes()
                + sections().stream().mapToLong(PlannedSection::heapBytes).sum();
    }

    Collection<PlannedSection> sections() {
        return sections.values();
    }

    @Nullable
    PlannedSection sectionAt(int x, int y, int z) {
        return sections.get(Pos.pack(x >> 4, y >> 4, z >> 4));
    }

    boolean covers(int x, int y, int z) {
        return box == null || box.contains(x, y, z);
    }

    boolean isExtended(int cell) {
        return extendedBlocks.get(Cell.block(cell));
    }

    private void step(int x, int y, int z, int before, int after, @Nullable Listed parts) {
        boolean extended = isExtended(before) || isExtended(after);
        // Past the box, only those cells are noted that can hold back a block inside it.
        if (reach != null && !covers(x, y, z) && !(extended && reach.contains(x, y, z))) {
            return;
        }
        PlannedSection section = sectionAt(x, y, z);
        if (section == null) {
            section = new PlannedSection(x >> 4, y >> 4, z >> 4);
            sections.put(Pos.pack(x >> 4, y >> 4, z >> 4), section);
            columns.add(ColumnKey.ofCell(x, z));
        }
        section.hasExtended |= extended;
        int index = Section.index(x, y, z);
        boolean isNewest = !section.planned.get(index);
        if (section.interrupted.get(index)
                || (!isNewest && section.before.get(index) != after)
                || !joinParts(section, index, Pos.pack(x, y, z), Cell.block(before) != Cell.block(after), parts)) {
            section.interrupted.set(index);
            return;
        }
        if (isNewest) {
            section.planned.set(index);
            section.after.set(index, after);
            cells++;
        }
        section.before.set(index, before);
    }

    /** False, and nothing is noted, if the later changes do not start from the values that this one left. */
    private boolean joinParts(PlannedSection section, int index, long pos, boolean replaced, @Nullable Listed parts) {
        if (parts == null && !section.hasParts) {
            return true;
        }
        Span<FieldValues> laterFields = fields.at(pos, section.replaces(index));
        Span<Inventory> laterItems = inventories.at(pos, section.replaces(index));
        if (parts == null && fields.at(pos, false) == null && inventories.at(pos, false) == null) {
            return true;
        }
        Span<FieldValues> ownFields = fields.known(parts == null ? null : parts.fields, replaced);
        Span<Inventory> ownItems = inventories.known(parts == null ? null : parts.inventory, replaced);
        if (!fields.continues(ownFields, laterFields) || !inventories.continues(ownItems, laterItems)) {
            return false;
        }
        fields.join(pos, ownFields, laterFields);
        inventories.join(pos, ownItems, laterItems);
        section.hasParts = true;
        return true;
    }

    /** What one change set lists for one cell. */
    private static final class Listed {
        @Nullable
        Span<FieldValues> fields;

        @Nullable
        Span<Inventory> inventory;

        void add(PartChange part) {
            if (part instanceof FieldChange change) {
                fields = new Span<>(change.before(), change.after());
            } else if (part instanceof InventoryChange change) {
                inventory = new Span<>(change.before(), change.after());
            }
        }
    }
}
