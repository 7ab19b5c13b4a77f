package dev.voxelyard.engine.change;

import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.Pos;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One revision of a world. It is immutable. Its "after" values are absolute, so applying change sets in order to any
 * state between the first one's before and the last one's after ends in the same world.
 *
 * @param actor who made the change: a token's name, or a word such as {@code tick}
 */
public record ChangeSet(
        long revision,
        Instant time,
        String actor,
        List<SectionChange> sections,
        List<FieldChange> fields,
        List<InventoryChange> inventories,
        List<RecordChange> records) {

    /** A change set that touches no block's inventory. */
    public ChangeSet(
            long revision,
            Instant time,
            String actor,
            List<SectionChange> sections,
            List<FieldChange> fields,
            List<RecordChange> records) {
        this(revision, time, actor, sections, fields, List.of(), records);
    }

    /** A copy in which each change to a record is replaced. */
    public ChangeSet withRecords(UnaryOperator<RecordChange> replacer) {
        return new ChangeSet(
                revision,
                time,
                actor,
                sections,
                fields,
                inventories,
                records.stream().map(replacer).toList());
    }

    /** The changes to fields, then those to inventories. */
    public List<PartChange> parts() {
        if (inventories.isEmpty()) {
            return Collections.unmodifiableList(fields);
        }
        List<PartChange> parts = new ArrayList<>(fields);
        parts.addAll(inventories);
        return parts;
    }

    /** The cells of which only the fields or the inventory changed, each once. */
    public Collection<PartChange> partsAlone() {
        Map<Pos, PartChange> alone = new LinkedHashMap<>();
        for (PartChange part : parts()) {
            if (!part.cellChanged()) {
                alone.putIfAbsent(part.pos(), part);
            }
        }
        return alone.values();
    }

    /** The number of cells whose block, state, fields or inventory changed. */
    public long changedCells() {
        long count = 0;
        for (SectionChange section : sections) {
            count += section.count();
        }
        return fields.isEmpty() && inventories.isEmpty()
                ? count
                : count + partsAlone().size();
    }

    /** The smallest box around the changed cells, or null if only records changed. */
    public @Nullable CellBox bounds() {
        return Stream.concat(
                        sections.stream().map(SectionChange::bounds),
                        parts().stream().map(part -> CellBox.of(part.pos())))
                .reduce(CellBox::union)
                .orElse(null);
    }

    /** False only if no changed cell lies in a box. It looks at sections, not at each cell. */
    public boolean mayTouch(CellBox box) {
        for (SectionChange section : sections) {
            if (box.intersection(CellBox.ofSection(section.sx(), section.sy(), section.sz())) != null) {
                return true;
            }
        }
        return parts().stream().map(PartChange::pos).anyMatch(pos -> box.contains(pos.x(), pos.y(), pos.z()));
    }

    /** Whether a changed cell lies in a box. */
    public boolean touches(CellBox box) {
        return sections.stream().anyMatch(section -> section.touches(box))
                || parts().stream().map(PartChange::pos).anyMatch(pos -> box.contains(pos.x(), pos.y(), pos.z()));
    }

    /** The keys of the columns that it touches. */
    public LongSet columns() {
        LongSet keys = new LongOpenHashSet(2);
        sections.forEach(section -> keys.add(section.columnKey()));
        parts().forEach(part -> keys.add(part.columnKey()));
        return keys;
    }

    /** An estimate of the heap that the change set holds. */
    public long heapBytes() {
        long bytes = 128 + 400L * fields.size();
        for (SectionChange section : sections) {
            bytes += section.heapBytes();
        }
        for (InventoryChange inventory : inventories) {
            bytes += inventory.heapBytes();
        }
        for (RecordChange record : records) {
            bytes += record.heapBytes();
        }
        return bytes;
    }
}
