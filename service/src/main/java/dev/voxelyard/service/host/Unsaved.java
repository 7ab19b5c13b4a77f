package dev.voxelyard.service.host;

import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.change.Blob;
import dev.voxelyard.engine.change.ChangeSet;
import dev.voxelyard.engine.change.FieldChange;
import dev.voxelyard.engine.change.PartChange;
import dev.voxelyard.engine.change.RecordKey;
import dev.voxelyard.engine.change.SectionChange;
import dev.voxelyard.engine.field.FieldValues;
import dev.voxelyard.engine.grid.Column;
import dev.voxelyard.engine.grid.Section;
import dev.voxelyard.engine.item.Inventory;
import dev.voxelyard.engine.space.Height;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.store.Checkpoint;
import dev.voxelyard.engine.store.StoredFields;
import dev.voxelyard.engine.store.StoredInventory;
import dev.voxelyard.engine.world.Grid;
import dev.voxelyard.engine.world.World;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The places that change sets have touched since a checkpoint, which the next one must write. */
final class Unsaved {
    /** By column: a bit for each touched section, counted from the world's lowest. */
    private final Long2ObjectMap<BitSet> sections = new Long2ObjectOpenHashMap<>();

    private final LongSet fields = new LongOpenHashSet();
    private final LongSet inventories = new LongOpenHashSet();
    private final Set<RecordKey> records = new HashSet<>();
    private final int minSection;
    private int changeSets;

    Unsaved(Height height) {
        this.minSection = height.minSection();
    }

    void add(ChangeSet changes) {
        changeSets++;
        for (SectionChange section : changes.sections()) {
            touched(section.columnKey()).set(section.sy() - minSection);
        }
        for (PartChange part : changes.parts()) {
            touched(part.columnKey());
            (part instanceof FieldChange ? fields : inventories).add(part.pos().pack());
        }
        changes.records().forEach(record -> records.add(record.key()));
    }

    int changeSets() {
        return changeSets;
    }

    boolean touches(long columnKey) {
        return sections.containsKey(columnKey);
    }

    /** The packed positions whose fields changed. */
    LongSet fields() {
        return fields;
    }

    /** The present state of the touched places, whose columns are all loaded. Damaged sections are left alone. */
    Checkpoint capture(World world, long revision) {
        Grid grid = world.grid();
        List<Checkpoint.DirtySection> dirty = new ArrayList<>();
        sections.forEach((key, bits) -> {
            Column column = Objects.requireNonNull(grid.column(key));
            bits.stream().map(bit -> bit + minSection).forEach(sy -> {
                Section section = column.section(sy);
                if (section != null) {
                    dirty.add(new Checkpoint.DirtySection(column.cx(), sy, column.cz(), section.freeze()));
                }
            });
        });

        List<StoredFields> keptFields = new ArrayList<>();
        LongList droppedFields = sort(world, fields, keptFields, pos -> {
            FieldValues values = grid.storedFields(pos.x(), pos.y(), pos.z());
            return values == null ? null : new StoredFields(pos, Cell.block(world.get(pos)), values);
        });
        List<StoredInventory> keptInventories = new ArrayList<>();
        LongList droppedInventories = sort(world, inventories, keptInventories, pos -> {
            Inventory inventory = grid.storedInventory(pos.x(), pos.y(), pos.z());
            return inventory == null ? null : new StoredInventory(pos, inventory);
        });

        Map<RecordKey, Blob> keptRecords = new HashMap<>();
        List<RecordKey> droppedRecords = new ArrayList<>();
        for (RecordKey key : records) {
            Blob value = world.records().get(key);
            if (value == null) {
                droppedRecords.add(key);
            } else {
                keptRecords.put(key, value);
            }
        }
        return new Checkpoint(
                revision,
                dirty,
                keptFields,
                droppedFields,
                keptInventories,
                droppedInventories,
                keptRecords,
                droppedRecords);
    }

    /** Adds the rows of the intact cells that have one to {@code kept}, and gives the positions of those that do not. */
    private static <T> LongList sort(World world, LongSet positions, List<T> kept, Function<Pos, @Nullable T> rowAt) {
        LongList dropped = new LongArrayList();
        positions.forEach((long packed) -> {
            Pos pos = Pos.unpack(packed);
            if (world.get(pos) != Cell.NONE) {
                T row = rowAt.apply(pos);
                if (row == null) {
                    dropped.add(packed);
                } else {
                    kept.add(row);
                }
            }
        });
        return dropped;
    }

    private BitSet touched(long columnKey) {
        return sections.computeIfAbsent(columnKey, key -> new BitSet());
    }
}
